import fc from "fast-check";
import { expect, it } from "vitest";
import { isEmpty } from "@/lib/automata/language";
import type { Machine, Transition } from "@/lib/automata/machine";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { machineSchema } from "@/lib/exercises/language/machine-schema";
import { bruteAccepts, bruteDifference, wordsUpTo } from "@/tests/support/brute-force";
import { textbookMachine } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { codes, defectsOf, drawn, markOf } from "./helpers";

interface Habit {
  readonly code: string;
  readonly start?: false;
  readonly before?: true;
  readonly after?: false;
  readonly all?: true;
  readonly branch?: number;
}

const HABITS: Habit[] = [
  { code: "no-start-closure", start: false },
  { code: "no-move-closure", after: false },
  { code: "no-move-closure", before: true, after: false },
  { code: "no-closure", start: false, after: false },
  { code: "all-members-accept", all: true },
  { code: "one-branch", branch: 0 },
  { code: "one-branch", branch: -1 },
];

/** The subset construction as a student with this habit does it on paper. */
function byHand(nfa: Machine, habit: Habit): Machine {
  const { start = true, before = false, after = true, all, branch } = habit;
  const close = (set: string[], wanted: boolean) =>
    nfa.states.filter((q) =>
      wanted ? bruteAccepts({ ...nfa, start: set, accept: [q] }, "") : set.includes(q),
    );
  const targets = (p: string, a: string) => {
    const each = nfa.transitions.filter(([from, b]) => from === p && b === a).map(([, , q]) => q);
    return branch === undefined || each.length === 0 ? each : [each.at(branch)!];
  };
  const first = close([...nfa.start], start);
  const sets = new Map([[`{${first}}`, first]]);
  const transitions: Transition[] = [];
  for (const [name, set] of sets) {
    for (const a of nfa.alphabet) {
      const next = close(
        close(set, before).flatMap((p) => targets(p, a)),
        after,
      );
      sets.set(`{${next}}`, next);
      transitions.push([name, a, `{${next}}`]);
    }
  }
  const accept = [...sets]
    .filter(
      ([, set]) => set.length > 0 && set[all ? "every" : "some"]((q) => nfa.accept.includes(q)),
    )
    .map(([name]) => name);
  const states = [...sets.keys()];
  return { alphabet: nfa.alphabet, states, start: [states[0]!], accept, transitions };
}

it("names each wrong subset construction, and none whose language is another", () => {
  const seen = new Set<Habit>();
  fc.assert(
    fc.property(arbitraryNfa({ maxStates: 4 }), (generated) => {
      const nfa = machineSchema.parse(generated);
      const spec = { preset: "convert", given: [{ machine: nfa }] };
      const made = HABITS.map((habit) => byHand(nfa, habit));
      HABITS.forEach((habit, i) => {
        const machine = made[i]!;
        if (isEmpty(machine) || defectsOf(spec, { machine }).length > 0) return;
        const { correct, feedback } = markOf(spec, { machine });
        if (correct) return;
        seen.add(habit);
        const named = codes(feedback.diagnosis);
        expect(named).toContain(habit.code);
        // There are more ways to follow one branch than the two above.
        for (const { code } of HABITS.slice(0, -2).filter(({ code }) => named.includes(code))) {
          const alike = HABITS.filter((_, j) => !bruteDifference(machine, made[j]!, 5));
          expect(codes(alike)).toContain(code);
        }
      });
    }),
    seeded(70),
  );
  expect(seen.size).toBe(HABITS.length);
});

it("names a swap of accepting states just when the language is that of the swap", () => {
  const words = wordsUpTo(["a", "b"], 6);
  let named = 0;
  fc.assert(
    fc.property(arbitraryNfa({ maxStates: 3 }), fc.nat(3), (given, slip) => {
      const swapped = { ...given, accept: given.states.filter((q) => !given.accept.includes(q)) };
      const machine = { ...swapped, transitions: swapped.transitions.slice(slip) };
      const spec = { preset: "operation", operation: "complement", given: [{ machine: given }] };
      fc.pre(defectsOf(spec, { machine }).length === 0 && !isEmpty(machine));
      const { correct, feedback } = markOf(spec, { machine });
      const same = words.every(
        (word) => bruteAccepts(machine, word) === bruteAccepts(swapped, word),
      );
      expect(codes(feedback.diagnosis).includes("swapped-accepting")).toBe(same && !correct);
      if (same && !correct) named++;
    }),
    seeded(120),
  );
  expect(named).toBeGreaterThan(10);
});

it.each([
  ["union", "0*01", "other-operation"],
  ["intersection", "0*1+Σ*01", "other-operation"],
  ["concatenation", "Σ*010*1", "swapped-operands"],
  ["difference", "Σ*1Σ*01", "swapped-operands"],
])("names the usual slip in a %s", (operation, regex, code) => {
  const given = [{ regex: "0*1" }, { machine: textbookMachine("ends-with-01") }];
  const spec = { preset: "operation", operation, answer: "regex", given };
  expect(codes(markOf(spec, { regex }).feedback.diagnosis)).toContain(code);
  expect(codes(markOf(spec, { regex: `${regex}+0` }).feedback.diagnosis)).not.toContain(code);
});

it.each([
  { dialect: "textbook", key: "00*1", regex: "0+1", named: true },
  { dialect: "textbook", key: "00*11*0", regex: "0^+1+0", named: true },
  { dialect: "textbook", key: "00*1", regex: "0+11", named: false },
  { dialect: "posix", key: "(0+1)*1", regex: "(0+1)*1", named: true },
  { dialect: "posix", key: "(0+1)*1", regex: "(0+1)*", named: false },
] as const)("knows whether $regex misreads + in $dialect", ({ dialect, key, regex, named }) => {
  const spec = { preset: "describe", answer: "regex", key: { regex: key } };
  const { feedback } = markOf(spec, { regex }, { ...DEFAULT_NOTATION, dialect });
  expect(codes(feedback.diagnosis).includes("plus-misread")).toBe(named);
});

it("sees a + of the given regex read the other way, as the course shows it", () => {
  const spec = { preset: "from-regex", given: [{ regex: "0+1" }] };
  const answer = { machine: drawn("p", "r", "p0q q0q q1r") };
  expect(codes(markOf(spec, answer).feedback.diagnosis)).toContain("plus-misread");
  const { feedback } = markOf(spec, answer, { ...DEFAULT_NOTATION, dialect: "posix" });
  expect(codes(feedback.diagnosis)).not.toContain("plus-misread");
});

it("refuses a point that would be read as concatenation, before an attempt is spent", () => {
  const spec = { preset: "describe", answer: "regex", key: { regex: "0\\.0" } };
  expect(defectsOf(spec, { regex: "0.0" })).toMatchObject([{ span: [1, 2] }]);
  expect(markOf(spec, { regex: "0.\\..0" }).correct).toBe(true);
});

it("names a star that was built by making the old start state accept", () => {
  const spec = {
    preset: "operation",
    operation: "star",
    given: [{ machine: drawn("p", "q", "p0p p1q") }],
  };
  const named = (machine: Machine) => codes(markOf(spec, { machine }).feedback.diagnosis);
  expect(named(drawn("p", "pq", "p0p p1q q_p"))).toContain("accepting-start");
  expect(named(drawn("p", "q", "p0p p1q q_p"))).not.toContain("accepting-start");
});
