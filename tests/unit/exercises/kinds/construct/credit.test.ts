import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { minimize } from "@/lib/automata/minimize";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { cutFeedback } from "@/lib/exercises/feedback";
import { gradeAnswer, gradeIfQuick } from "@/lib/exercises/grade";
import { checkProblem } from "@/lib/exercises/publish";
import { bruteDifference } from "@/tests/support/brute-force";
import { textbook, textbookMachine } from "@/tests/support/cases";
import { nthFromEnd, nthFromEndDfa } from "@/tests/support/families";
import { arbitraryDfa, arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { codes, drawn, markOf } from "./helpers";

const convert = { preset: "convert", given: [{ machine: textbookMachine("ends-with-01") }] };
const right = textbookMachine("ends-with-01-dfa");
const slip = { machine: textbookMachine("ends-with-01-dfa-one-slip") };

describe("the verdict", () => {
  it("gives the witness, and each level only what belongs to it", () => {
    const { feedback, correct } = markOf(convert, slip);
    expect(correct).toBe(false);
    expect(cutFeedback(feedback, "receipt")).toEqual({});
    expect(cutFeedback(feedback, "witness")).toEqual({
      scoring: markOf(convert, { machine: right }).feedback.scoring,
      summary: "Your DFA accepts `011`, but it should reject it.",
      witness: "011",
      shouldAccept: false,
    });
    expect(cutFeedback(feedback, "diagnosis").diagnosis).toEqual([
      expect.objectContaining({ code: "confused-state", states: ["F"], words: ["01", "011"] }),
    ]);
    expect(JSON.stringify(cutFeedback(feedback, "diagnosis"))).not.toMatch(/`B`|[ne] = \d/);
    expect(feedback.repair).toMatchObject([
      {
        message:
          "One edit fixes it: change the move from `F` to `F` on `1`, so that it goes to `B`.",
      },
      { message: expect.stringMatching(/e = 1 .* n = 3 /) },
    ]);
  });

  it("shows the empty word in the course's notation", () => {
    const notation = { ...DEFAULT_NOTATION, emptyWord: "λ" } as const;
    const { feedback } = markOf(convert, { machine: drawn("p", "p", "") }, notation);
    expect(feedback.summary).toBe("Your DFA accepts the empty word `λ`, but it should reject it.");
  });

  it("agrees with brute force, and gives a wrong answer at most the cap", () => {
    fc.assert(
      fc.property(arbitraryNfa(), arbitraryNfa({ maxStates: 3 }), (machine, key) => {
        const spec = { preset: "describe", answer: "nfa", key: { machine: key }, cap: 0.95 };
        const { correct, score, feedback } = markOf(spec, { machine });
        const found = bruteDifference(machine, key, feedback.witness?.length ?? 6);
        expect(correct).toBe(found === undefined);
        expect(feedback.witness).toBe(found?.witness);
        expect(feedback.shouldAccept).toBe(found && found.acceptedBy === "right");
        expect(correct ? score === 1 : score >= 0 && score <= 0.95).toBe(true);
      }),
      seeded(150),
    );
  });

  it("reads the author's regex in its own dialect, and the student's in the course's", () => {
    const spec = { preset: "describe", answer: "regex", key: { regex: "a+b" } };
    const posix = { ...DEFAULT_NOTATION, dialect: "posix" } as const;
    expect(markOf(spec, { regex: "a|b" }, posix).correct).toBe(true);
    expect(markOf(spec, { regex: "a+b" }, posix).correct).toBe(false);
  });

  it.each([
    { preset: "describe", alphabet: ["0", "1"] },
    { preset: "describe", alphabet: ["0", "1"], key: { regex: "(0" } },
    { preset: "describe", key: { machine: { ...right, start: ["nowhere"] } } },
    { preset: "convert", variants: { states: 3 } },
  ])("throws on a broken key rather than give a zero", (spec) => {
    const task = { kind: "construct", spec, answer: slip, notation: DEFAULT_NOTATION };
    expect(() => gradeAnswer(task)).toThrow();
  });

  it("leaves to the staff an answer that a new revision makes invalid", () => {
    const spec = { ...convert, rules: { maxStates: 2 } };
    const task = { kind: "construct", spec, answer: slip, notation: DEFAULT_NOTATION };
    expect(gradeAnswer(task)).toEqual({ status: "staff" });
  });
});

describe("partial credit", () => {
  it.each(Object.keys(textbook.machines))("is 0 for all or nothing against %s", (name) => {
    const key = textbookMachine(name);
    const spec = { preset: "describe", answer: "nfa", key: { machine: key } };
    const loops = key.alphabet.map((symbol) => `p${symbol}p`).join(" ");
    for (const machine of [drawn("p", "p", loops), drawn("p", "", loops), drawn("p", "", "")]) {
      expect(markOf(spec, { machine }).score).toBe(0);
    }
    for (const regex of ["Σ*", "∅"]) {
      expect(markOf({ ...spec, answer: "regex" }, { regex }).score).toBe(0);
    }
  });

  it("keeps much for a forgotten accepting mark, and less for two slips", () => {
    const unmarked = { machine: { ...right, accept: [] } };
    expect(markOf(convert, unmarked).score).toBeCloseTo(0.8 * (1 - 3 / 9), 9);
    expect(markOf({ ...convert, cap: 0.3 }, unmarked).score).toBeCloseTo(0.2, 9);
    expect(markOf({ ...convert, cap: 0 }, unmarked).score).toBe(0);
    const twice = markOf(convert, { machine: { ...slip.machine, accept: [] } });
    expect(twice.score).toBeCloseTo(0.8 * (1 - 6 / 9), 9);
    expect(codes(twice.feedback.repair).sort()).toEqual(["flip", "redirect", "score"]);
  });

  it("gives at least the repair credit for any one redirected move", () => {
    fc.assert(
      fc.property(arbitraryDfa({ maxStates: 8, complete: true }), fc.nat(), (key, pick) => {
        const at = pick % key.transitions.length;
        const [from, symbol] = key.transitions[at]!;
        const machine = { ...key, transitions: key.transitions.with(at, [from, symbol, "q0"]) };
        const { score } = markOf({ preset: "describe", key: { machine: key } }, { machine });
        expect(score).toBeGreaterThan(0.8 * (1 - 1 / minimize(key).states.length) - 1e-9);
      }),
      seeded(80),
    );
  });

  it("stops at the cap for an answer that differs only on long words", () => {
    const spec = { preset: "describe", answer: "regex", key: { regex: "(aa)*" }, cap: 0.95 };
    expect(markOf(spec, { regex: "(aa)*+a^101" })).toMatchObject({ correct: false, score: 0.95 });
  });

  it("works for a key with 256 states", () => {
    const spec = { preset: "convert", given: [{ machine: textbookMachine("8th-from-end") }] };
    const dfa = nthFromEndDfa(8);
    expect(checkProblem({ kind: "construct", spec })).toEqual([]);
    expect(markOf(spec, { machine: dfa }).score).toBe(1);
    const transitions = dfa.transitions.with(401, ["d200", "1", "d3"]);
    const { score, feedback } = markOf(spec, { machine: { ...dfa, transitions } });
    expect(score).toBeGreaterThanOrEqual(0.8 * (1 - 1 / 256));
    expect(score).toBeLessThan(0.8);
    expect(codes(feedback.diagnosis)).toEqual(["confused-state"]);
    expect(codes(feedback.repair)).toEqual(["redirect", "score"]);
  });

  it("suggests no edit that breaks a rule", () => {
    const spec = { preset: "describe", key: { regex: "0*" }, alphabet: ["0", "1"] };
    const answer = { machine: drawn("p", "p", "p0p p1p d0d d1d") };
    expect(codes(markOf(spec, answer).feedback.repair)[0]).toBe("remove");
    const complete = { ...spec, rules: { complete: true } };
    expect(codes(markOf(complete, answer).feedback.repair)[0]).toBe("redirect");
  });
});

describe("an explosive answer", () => {
  const spec = { preset: "describe", answer: "nfa", key: { machine: nthFromEnd(4) } };
  const task = { kind: "construct", spec, notation: DEFAULT_NOTATION };

  it("gets its verdict with less feedback, but not from the quick lane", () => {
    const answer = { machine: nthFromEnd(30) };
    const { feedback } = markOf(spec, answer);
    expect(feedback.witness).toBe("1000");
    expect(codes(feedback.diagnosis)).toContain("too-large");
    expect(gradeIfQuick({ ...task, answer })).toBeUndefined();
  });

  it("is over the limit if even the verdict is out of reach", () => {
    const primes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];
    const regex = ["ε", ...primes.map((p) => `(a^${p})*a(ε+a)^${p - 2}`)].join("+");
    const spec = { preset: "describe", answer: "regex", key: { regex: "a*" } };
    expect(gradeAnswer({ ...task, spec, answer: { regex } })).toMatchObject({ status: "limit" });
  });
});
