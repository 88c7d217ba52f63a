import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { printRegex } from "@/lib/automata/regex/print";
import { toRegex } from "@/lib/automata/regex/to-regex";
import { OPERANDS } from "@/lib/exercises/kinds/construct/spec";
import { wrongOperations } from "@/lib/exercises/kinds/construct/wrong-operations";
import { seededRandom } from "@/lib/exercises/variants/random";
import { misdrawn, mistyped } from "@/tests/bench/classroom";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex } from "@/tests/support/random-regexes";
import { CLAIMS } from "./claims/all";
import { alphabet, languageOf, same } from "./claims/facts";
import { resultOf } from "./claims/operations";
import { followed } from "./claims/slips";
import { construct, defectsOf, describing, dfaOf, drawn, markOf } from "./helpers";

/** The notes whose property tests are in diagnose, misconceptions and by-the-book. */
const ELSEWHERE = `confused-state wrong-flag missing-move accepting-run no-accepting-run runs-stuck
  needs-alternative needs-skipping needs-repeating matching-part no-such-prefix cannot-stop matches-nothing
  right-except-empty-word can-merge unreachable-state
  no-start-closure no-move-closure no-closure all-members-accept one-branch
  other-construction part-not-built spare-states construction-marks`.split(/\s+/);

const KEYS = "Σ*ab Σ*aaΣ* (b+ab*a)* ab*+b a(a+b)* Σ*aΣΣ (a+ba)*(ε+b) a*ba* (ΣΣ)*".split(" ");
const regexes = (depth: number) => arbitraryRegex({ depth }).map((tree) => printRegex(tree));
const keys = fc.oneof(fc.constantFrom(...KEYS), regexes(3));
const randoms = fc.nat().map(seededRandom);
const isReadable = (regex: string) => defectsOf(describing("a"), { regex }).length === 0;

const seen = new Set<string>();

function check(written, answer): void {
  if (defectsOf(written, answer).length > 0) return;
  const { diagnosis = [], repair = [] } = markOf(written, answer).feedback;
  const spec = construct.specSchema.parse(written);
  const [given] = spec.given;
  const wanted = spec.operation
    ? resultOf(spec.operation, spec.given.map(languageOf), spec.exponent)
    : languageOf(spec.key ?? given);
  const facts = { spec, mine: languageOf(answer), wanted, answer, given, repair };
  for (const note of diagnosis.filter(({ code }) => !ELSEWHERE.includes(code))) {
    seen.add(note.code);
    CLAIMS[note.code](note, facts);
  }
  const edits = repair.filter(({ code }) => code !== "score");
  if (answer.machine && edits.length > 0) {
    same(languageOf({ machine: edits.reduce(followed, answer.machine) }), wanted);
  }
}

it("of a mistyped expression, and of the machine for one", () => {
  const property = fc.property(keys, randoms, (key, random) => {
    const regex = mistyped(key, random);
    if (!isReadable(regex)) return;
    check(describing(key), { regex });
    check(describing(key), { regex: mistyped(regex, random) });
    check(describing(key, "nfa"), dfaOf(regex));
    check({ preset: "from-regex", alphabet, given: [{ regex: key }] }, dfaOf(regex));
  });
  fc.assert(property, seeded(200));
});

it("of an expression with one misunderstanding throughout", () => {
  const habits = fc.constantFrom(
    ["Σ*", "a*b*"],
    ["Σ*", "(ab)*"],
    ["Σ*", "(a*+b*)"],
    ["a", "a*"],
    ["b", "(b+ab)"],
    ["^+", "+"],
    ["+", "^+"],
    [")*", "+ba)*"],
    ["+", ""],
  );
  const property = fc.property(keys, habits, (key, [meant, typed]) => {
    const regex = key.replaceAll(meant, typed);
    if (regex === key || !isReadable(regex)) return;
    check(describing(key), { regex });
    check(describing(regex), { regex: key });
    check(describing(key, "nfa"), dfaOf(regex));
    check({ preset: "from-regex", alphabet, given: [{ regex: key }] }, dfaOf(regex));
  });
  fc.assert(property, seeded(120));
});

it("of a star over some words", () => {
  const rounds = fc.subarray(["a", "b", "ab", "ba", "aab", "abb"], { minLength: 2, maxLength: 4 });
  const noPair = fc.constantFrom("(a+ba)*(ε+b)", "(ε+b)(ab)*(ε+a)", "(a+ba)*b*");
  const property = fc.property(noPair, rounds, (key, words) => {
    check(describing(key), { regex: `(${words.join("+")})*` });
    check(describing(key), { regex: words.map((round) => `(${round})*`).join("+") });
  });
  fc.assert(property, seeded(40));
});

it("of any expression", () => {
  const property = fc.property(fc.constantFrom(...KEYS), regexes(2), (key, regex) =>
    check(describing(key), { regex }),
  );
  fc.assert(property, seeded(60));
});

it("of a chain that reads too few symbols", () => {
  const property = fc.property(
    fc.array(fc.constantFrom(...alphabet), { minLength: 3, maxLength: 4 }),
    (symbols) => {
      const moves = symbols.map((symbol, q) => `${q}${symbol}${q + 1}`).join(" ");
      const machine = drawn("s", String(symbols.length), `sas sbs sa0 ${moves}`, "ab");
      check(describing(`Σ*aΣ^${symbols.length}`, "nfa"), { machine });
    },
  );
  fc.assert(property, seeded(5));
});

it("of a misdrawn machine, and of any", () => {
  const property = fc.property(
    keys,
    arbitraryNfa({ maxStates: 3 }),
    randoms,
    (key, machine, random) => {
      check(describing(key, "nfa"), { machine });
      let drawing = dfaOf(key).machine;
      for (let slips = 0; slips < 4; slips++) {
        drawing = misdrawn(drawing, random);
        check(describing(key, "nfa"), { machine: drawing });
      }
    },
  );
  fc.assert(property, seeded(80));
});

it("of a machine with other marks, loops, starts or length than its key", () => {
  const property = fc.property(arbitraryDfa({ maxStates: 6 }), randoms, (key, random) => {
    const { states, accept, transitions } = key;
    const against = (machine, answer = "nfa") => ({ preset: "describe", answer, key: { machine } });
    const marked = { ...key, accept: states.filter(() => random.below(2) === 0) };
    check(against(key, "dfa"), { machine: marked });
    const loops = states.flatMap((q) => alphabet.map((a) => [q, a, q]));
    check(against(key), { machine: { ...key, transitions: [...transitions, ...loops] } });
    check(against({ ...key, start: [...new Set([states[0], states.at(-1)])] }), { machine: key });
    const chain = accept.flatMap((q) => alphabet.map((a) => [q, a, "end"]));
    const longer = {
      ...key,
      states: [...states, "end"],
      accept: ["end"],
      transitions: [...transitions, ...chain],
    };
    check(against(key), { machine: longer });
    check(against(longer), { machine: key });
  });
  fc.assert(property, seeded(50));
});

it("of an expression for a misread machine", () => {
  const property = fc.property(arbitraryDfa({ maxStates: 3 }), randoms, (machine, random) =>
    check(
      { preset: "to-regex", given: [{ machine }] },
      { regex: toRegex(misdrawn(machine, random)) },
    ),
  );
  fc.assert(property, seeded(50));
});

it.each(Object.entries(OPERANDS))("of a wrong %s", (operation, count) => {
  const operand = fc.oneof(
    { weight: 3, arbitrary: arbitraryDfa({ maxStates: 3 }).map((machine) => ({ machine })) },
    fc.tuple(regexes(1), regexes(1)).map((parts) => ({ regex: parts.join("+") })),
    fc.constantFrom("a(ab)*b", "(ab+b)a").map((regex) => ({ regex })),
  );
  const property = fc.property(operand, operand, randoms, (a, b, random) => {
    const exponent = operation === "power" ? 2 : undefined;
    const spec = {
      preset: "operation",
      operation,
      exponent,
      alphabet,
      given: [a, b].slice(0, count),
    };
    for (const { machine } of wrongOperations(construct.specSchema.parse(spec), new Budget())) {
      check(spec, { machine });
      check(spec, { machine: misdrawn(machine, random) });
    }
    if (a.regex) check(spec, dfaOf(a.regex.replace(/[ab]/g, (s) => (s === "a" ? "b" : "a"))));
  });
  fc.assert(property, seeded(count === 1 ? 40 : 12));
});

it("of one simple language given for another", () => {
  const others = "Σ*ba Σ*abΣ* (b+ab*a)*ab* aaΣ* (ab)*+b Σ*aΣ aΣ*bb bΣ*+Σ*aa (ΣΣΣ)*".split(" ");
  for (const key of KEYS) {
    for (const other of others) check(describing(key, "nfa"), dfaOf(other));
  }
  const edits = [
    ["Σ*aΣ^2", "Σ*aΣ^3"],
    ["(ab)*", "ab*"],
    ["a(a+b)", "aa+b"],
    ["ab*", "b*a"],
    ["a*+b", "a*b"],
    ["a*+b", "a*"],
    ["aΣ*", "a"],
  ];
  for (const [key, regex] of edits) check(describing(key), { regex });
  check(describing("Σ*aab", "nfa"), dfaOf("baaΣ*"));
});

it("has met every note, and the manual lists just those", () => {
  expect(Object.keys(CLAIMS).filter((code) => !seen.has(code))).toEqual([]);
  const manual = readFileSync("docs/reference/exercises.md", "utf8");
  const table = /### Diagnosis(.*?)\n###/s.exec(manual)[1];
  const listed = [...table.matchAll(/^\| (`.*?) \|/gm)].flatMap(([, codes]) =>
    codes.match(/(?<=`)[a-z-]+(?=`)/g),
  );
  const isOneOfAFamily = (code) => code.startsWith("edit-") && !listed.includes(code);
  const tested = [...seen, ...ELSEWHERE].filter((code) => !isOneOfAFamily(code));
  // That one is about the grader's limits, not about the answer.
  expect([...tested, "too-large"].sort()).toEqual(listed.sort());
});
