import fc from "fast-check";
import { expect, it } from "vitest";
import { parsed } from "@/lib/exercises/language/source";
import { printRegex } from "@/lib/automata/regex/print";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { textbook } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex } from "@/tests/support/random-regexes";
import { brutePath, cellsMarked, codes, given, problem, quotes } from "../../worksheet/helpers";

const KIND = "kleene-table";
const { mark, outcome, solution } = problem(KIND, { given: given("has-a-0") });
const withCell = (k: number, i: number, j: number, text: string) => {
  const answer = solution();
  answer.tables[k][i][j] = text;
  return answer;
};

it.each(textbook.kleeneTables)(
  "gives the textbook's table for $machine full marks",
  ({ machine, byK }) => {
    const tables = byK.map((cells) => [1, 2].map((i) => [1, 2].map((j) => cells[`${i},${j}`])));
    expect(
      problem(KIND, { given: given(machine) }).mark({ tables, regex: tables[2]![0]![1] }).score,
    ).toBe(1);
  },
);

it("blames only the slip in a table made by substitution, with a word that shows it", () => {
  const alphabet = ["a", "b"];
  fc.assert(
    fc.property(
      arbitraryNfa({ maxStates: 3 }),
      fc.nat(),
      arbitraryRegex({ alphabet, depth: 2 }),
      (machine, index, slip) => {
        const { states, start, accept, transitions } = machine;
        const n = states.length;
        const at = [
          Math.floor(index / n / n) % (n + 1),
          Math.floor(index / n) % n,
          index % n,
        ] as const;
        const tables: string[][][] = [];
        for (let k = 0; k <= n; k++) {
          const r = (i: number, j: number) => `(${tables[k - 1]![i]![j]})`;
          tables.push(
            states.map((p, i) =>
              states.map((q, j) => {
                if ([k, i, j].join() === at.join()) return printRegex(slip);
                if (k > 0) return `${r(i, j)}+${r(i, k - 1)}${r(k - 1, k - 1)}*${r(k - 1, j)}`;
                const moves = transitions.filter(([from, , to]) => from === p && to === q);
                return [i === j ? "ε" : "∅", ...moves.map(([, symbol]) => symbol || "ε")].join("+");
              }),
            ),
          );
        }
        const ends = start.flatMap((p) =>
          accept.map((q) => tables[n]![states.indexOf(p)]![states.indexOf(q)]),
        );
        const result = problem(KIND, { given: { machine } }).mark({
          tables,
          regex: ["∅", ...ends].join("+"),
        });
        expect(cellsMarked(result, "wrong")).toEqual(
          result.correct ? [] : [`tables.${at.join(".")}`],
        );
        if (result.correct) return;
        const { message } = result.feedback.diagnosis![0]!;
        const word = quotes(message)[1]!.replace("ε", "");
        const matches = bruteMatches(
          parsed(printRegex(slip), { alphabet, dialect: "textbook" }),
          word,
        );
        expect(message).toContain(matches ? "expression matches" : "does not match");
        expect(
          brutePath(machine, states[at[1]]!, states[at[2]]!, states.slice(0, at[0]), word),
        ).toBe(!matches);
      },
    ),
    seeded(50),
  );
});

it.each([
  [withCell(0, 0, 0, "1"), "no-empty-path"],
  [withCell(1, 0, 1, "0"), "no-detour"],
  [withCell(1, 0, 1, "0+10"), "no-loop"],
  [withCell(1, 0, 1, "0+10+110"), "no-star"],
  [withCell(1, 0, 1, "01*"), "wrong-order"],
  [withCell(1, 0, 1, "1*0*"), "extra-word"],
])("names the misconception %#", (answer, code) => expect(codes(mark(answer))).toEqual([code]));

it("gives nothing for carrying one table forward", () => {
  const identity = [
    ["ε", "∅"],
    ["∅", "ε"],
  ];
  expect(mark({ tables: [identity, identity, identity], regex: "∅" }).score).toBe(0);
});

it("reads cells in the course's dialect", () => {
  const posix = problem(
    KIND,
    { given: given("has-a-0") },
    { dialect: "posix", emptyWord: "λ", setBrackets: "{}" },
  );
  const answer = posix.solution();
  answer.tables[0] = [
    ["1?", "0"],
    ["∅", "[01]?"],
  ];
  expect(posix.mark(answer).score).toBe(1);
});

it("gives an explosive cell the limit, not a mark", () => {
  const everything = "(0+1)*1(0+1)^{2000}+(0+1)*0(0+1)^{2000}+(ε+0+1)^{2000}";
  expect(outcome(withCell(2, 1, 1, everything)).status).toBe("limit");
});
