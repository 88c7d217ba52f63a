import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { gradeAnswer } from "@/lib/exercises/grade";
import { seededRandom } from "@/lib/exercises/variants/random";
import { scorePercent } from "@/lib/text/wording";
import { misdrawn } from "@/tests/bench/classroom";
import { nthFromEnd } from "@/tests/support/families";
import { wrongAnswers } from "@/tests/support/wrong-answers";
import { alphabet } from "./claims/facts";
import { codes, defectsOf, describing, dfaOf, drawn, markOf } from "./helpers";

it.each([
  ["Σ*aΣ^3", "Σ*aΣ^4", "off-by-one"],
  ["(aab)*b", "aa(b)*b", "wrong-repetition"],
  ["aa*+bb*", "aa*bb*", "or-and-then"],
  ["Σ*abaΣ*", "Σ*aba", "missing-padding"],
  ["Σ*aab", "baaΣ*", "backwards"],
])("gives a machine for %s that has the language of %s half the cap", (key, mine, code) => {
  const { score, feedback } = markOf(describing(key, "nfa"), dfaOf(mine));
  expect(score).toBeGreaterThanOrEqual(0.4);
  expect(codes(feedback.diagnosis)).toContain(code);
});

it.each([4, 6])("finds a chain of %i for one of 5 in a key that is a machine", (length) => {
  const spec = { preset: "describe", answer: "nfa", key: { machine: nthFromEnd(5) } };
  const { score, feedback } = markOf(spec, { machine: nthFromEnd(length) });
  expect([score >= 0.4, codes(feedback.diagnosis)[0]]).toEqual([true, "off-by-one"]);
});

it("names the move of a given machine that an expression overlooks", () => {
  const spec = { preset: "to-regex", given: [{ machine: drawn("p", "q", "p0p p1q q0r r0q r1p") }] };
  expect(
    markOf(spec, { regex: "1(00)*+1(00)*011(011+00)*" }).feedback.diagnosis![0]!.message,
  ).toMatch(/if you were to remove the move from `p` to `p` on `0`/);
});

describe("what was given earns nothing", () => {
  const spare = drawn("p", "qs", "p0q p1r q0s q1r r0q r1p s0q s1p");
  it.each([
    { preset: "minimize", given: [{ machine: spare }] },
    {
      preset: "repair",
      given: [{ machine: drawn("p", "r", "p0q p1p q0q q1r r0q r1r") }],
      key: { regex: "Σ*01" },
      alphabet: ["0", "1"],
    },
  ])("however the given of $preset is tweaked", (spec) => {
    const random = seededRandom(1);
    const tweaks = Array.from({ length: 40 }, () => ({
      machine: misdrawn(spec.given[0]!.machine, random),
    }));
    const marks = tweaks
      .filter((one) => defectsOf(spec, one).length === 0)
      .map((one) => markOf(spec, one));
    expect(new Set(marks.filter(({ correct }) => !correct).map(({ score }) => score))).toEqual(
      new Set([0]),
    );
  });

  it("but a repair that fixes the fault earns half the cap, wherever else it slips", () => {
    const fixed = drawn("p", "r", "p0q p1p q0q q1r r0q r1p");
    const given = [{ machine: drawn("p", "r", "p0q p1p q0q q1r r0q r1r") }];
    const spec = { preset: "repair", given, key: { machine: fixed } };
    const scoreOf = (transitions) => markOf(spec, { machine: { ...fixed, transitions } }).score;
    fixed.transitions.slice(0, -1).forEach(([from, symbol], at) => {
      const redirected = fixed.states.map((to) => fixed.transitions.with(at, [from, symbol, to]));
      for (const moves of [fixed.transitions.toSpliced(at, 1), ...redirected]) {
        expect(scoreOf(moves), String(moves)).toBeGreaterThanOrEqual(0.4);
      }
    });
    const beside = drawn("p", "r", "p0q p1p q0q q1r r0q r1q u0p");
    expect(markOf(spec, { machine: beside }).score).toBe(0);
  });

  it("nor does an operand with a word more", () => {
    const spec = {
      preset: "operation",
      operation: "union",
      answer: "regex",
      given: [{ regex: "aΣ*" }, { regex: "Σ*bbb" }],
      alphabet,
    };
    expect(markOf(spec, { regex: "aΣ*+a" }).score).toBe(0);
    expect(markOf(spec, { regex: "aΣ*+bbb" }).score).toBeLessThanOrEqual(0.5);
  });
});

it.each([
  ["a(a+b)*+b", "ΣΣ*"],
  ["(a+b(ab*a)*b)*", "a*"],
  ["(a+b(ab*a)*b)*", "ε"],
])("gives a machine for %s little for %s, though one edit of the key leads there", (key, lazy) => {
  const spec = { ...describing(key, "dfa"), secondKey: dfaOf(key) };
  const asMachine = { ...spec, key: spec.secondKey };
  for (const each of [spec, asMachine]) expect(markOf(each, dfaOf(lazy)).score).toBeLessThan(0.2);
});

it("counts an exponent in full, unless the author's key needs it to keep the limit", () => {
  const limited = (key: string) => ({ ...describing(key), rules: { maxLength: 3 } });
  expect(codes(defectsOf(limited("aab"), { regex: "a^3b" }))).toEqual(["too-long"]);
  expect(defectsOf(limited("Σ*aΣ^7"), { regex: "Σ*aΣ^7" })).toEqual([]);
});

it.each(["wrong-answers", "wrong-answers-held-out"])("names the mistakes in %s", async (file) => {
  for (const { to, is, named, task } of await wrongAnswers(`tests/fixtures/${file}.yaml`)) {
    const { diagnosis } = gradeAnswer(task).mark.feedback;
    if (named) expect(codes(diagnosis), `${to}: ${is}`).toContain(named);
  }
});

it("gives the scores that the students' manual shows", () => {
  const rows = [
    ...readFileSync("docs/students/scores.md", "utf8").matchAll(/^\| `(\S+)`.*?(\d+%) \|$/gm),
  ];
  expect(rows).toHaveLength(6);
  const scores = rows.map(([, regex]) => markOf(describing("(b+ab*a)*"), { regex }).score);
  expect(scores.map(scorePercent)).toEqual(rows.map((row) => row[2]));
});
