import fc from "fast-check";
import { expect, it } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import { printRegex } from "@/lib/automata/regex/print";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex } from "@/tests/support/random-regexes";
import { brutePath, cellsMarked, codes, given, problem, quotes } from "../../worksheet/helpers";

const KIND = "state-elimination";

/** The removals by plain substitution. `slip` may replace the n-th label that is typed. */
function worked(gnfa, order: string[], slip: (n: number) => string | undefined) {
  const labels = new Map<string, string>(
    gnfa.edges.map(({ from, to, label }) => [`${from} ${to}`, label]),
  );
  const r = (from: string, to: string) => `(${labels.get(`${from} ${to}`) ?? "∅"})`;
  let count = 0;
  return order.map((remove, i) => {
    const left = order.slice(i + 1);
    const changed = ["start", ...left].flatMap((from) =>
      [...left, "accept"]
        .filter((to) => labels.has(`${from} ${remove}`) && labels.has(`${remove} ${to}`))
        .map((to) => ({
          from,
          to,
          label:
            slip(count++) ??
            `${r(from, to)}+${r(from, remove)}${r(remove, remove)}*${r(remove, to)}`,
        })),
    );
    for (const { from, to, label } of changed) labels.set(`${from} ${to}`, label);
    return { remove, labels: changed };
  });
}

function withEnds(machine: Machine): Machine {
  const into = machine.start.map((state) => ["start", "", state] as const);
  const out = machine.accept.map((state) => [state, "", "accept"] as const);
  return { ...machine, transitions: [...machine.transitions, ...into, ...out] };
}

it("gives any order full marks, and blames only a slip, with a word that shows it", () => {
  const cases = arbitraryNfa({ maxStates: 4 }).chain((machine) =>
    fc.tuple(
      fc.constant(machine),
      fc.shuffledSubarray([...machine.states], { minLength: machine.states.length }),
    ),
  );
  fc.assert(
    fc.property(
      cases,
      fc.nat(),
      arbitraryRegex({ alphabet: ["a", "b"], depth: 2 }),
      ([machine, order], index, slip) => {
        const { view, mark } = problem(KIND, { given: { machine } });
        const steps = worked(view.gnfa, order, () => undefined);
        const typed = steps.flatMap(({ labels }, step) =>
          labels.map((label) => ({ ...label, step })),
        );
        fc.pre(typed.length > 0);
        expect(mark({ steps }).score).toBe(1);

        const at = index % typed.length;
        const result = mark({
          steps: worked(view.gnfa, order, (n) => (n === at ? printRegex(slip) : undefined)),
        });
        expect(cellsMarked(result, "wrong")).toHaveLength(result.correct ? 0 : 1);
        if (result.correct) return;
        const { from, to, step } = typed[at]!;
        const { message } = result.feedback.diagnosis![0]!;
        const [source, target, removed, shown] = quotes(message);
        expect([source, target, removed]).toEqual([from, to, order[step]]);
        const word = shown!.replace("ε", "");
        const matches = bruteMatches(slip, word);
        expect(message).toContain(matches ? "expression matches" : "does not match");
        // Unlike a cell of Kleene's table, a loop's label has no path that stays put.
        const whole = withEnds(machine);
        const first = whole.transitions
          .filter(([p]) => p === from)
          .map(([, symbol, q]) => ["source", symbol, q] as const);
        const loopless = { ...whole, transitions: [...whole.transitions, ...first] };
        expect(brutePath(loopless, "source", to, order.slice(0, step + 1), word)).toBe(!matches);
      },
    ),
    seeded(80),
  );
});

const { view, mark } = problem(KIND, { given: given("ends-with-01-dfa") });
const order = ["F", "E", "B"];

it("gives part marks for the first removals, and says what is left", () => {
  const result = mark({ steps: worked(view.gnfa, order, () => undefined).slice(0, 2) });
  expect(result.feedback.summary).toBe("You still have 1 state to remove.");
  expect(result.score).toBeCloseTo(4 / 5);
});

it("notices a label that should have changed, and a union that was dropped", () => {
  const forgot = worked(view.gnfa, order, (n) => (n === 0 ? "0" : undefined));
  forgot[0]!.labels.shift();
  expect(codes(mark({ steps: forgot }))).toEqual(["no-detour"]);
  expect(
    codes(mark({ steps: worked(view.gnfa, order, (n) => (n === 0 ? "10" : undefined)) })),
  ).toEqual(["no-direct-path"]);
});

it("gives nothing for carrying every label forward, retyped or not", () => {
  const steps = order.map((remove) => ({ remove, labels: view.gnfa.edges }));
  expect(mark({ steps }).score).toBe(0);
});
