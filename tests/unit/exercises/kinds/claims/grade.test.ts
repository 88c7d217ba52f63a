import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { printRegex } from "@/lib/automata/regex/print";
import { cutFeedback } from "@/lib/exercises/feedback";
import { siteContext } from "@/lib/exercises/grade";
import { bruteAccepts, wordsUpTo } from "@/tests/support/brute-force";
import { bruteMatches } from "@/tests/support/brute-force-regex";
import { textbook } from "@/tests/support/cases";
import { arbitraryNfa, seeded } from "@/tests/support/random-machines";
import { arbitraryRegex, parsed } from "@/tests/support/random-regexes";
import { mean, toolsFor } from "../../word-questions/support";

const { kind, mark, issues, variants } = toolsFor("claims");
const alphabet = ["a", "b"];
const words = wordsUpTo(alphabet, 5);
const yes = { choice: true };
const no = (counterexample?: string) => ({ choice: false, counterexample });

function solved(claim: string, more = {}) {
  return kind.solve({ claims: [claim, "ε = ε"], ...more }, siteContext()).answer.claims[0];
}

describe("the truth of a claim", () => {
  it.each(textbook.comparisons.filter(({ left, right }) => left.regex && right.regex))(
    "is the textbook's for $left.regex = $right.regex",
    ({ left, right, equal }) => expect(solved(`${left.regex} = ${right.regex}`).choice).toBe(equal),
  );

  it.each([
    ["∅⁰ = {ε}", true],
    ["∅^0 is empty", false],
    ["∅* is finite", true],
    ["(∅a)* is infinite", false],
    ["{00, 000}* = ε + 000*", true],
    ["0 not in {00, 000}*", true],
    ["a^{2} <= a*", true],
    ["a* ∩ b* = ε", true],
    ["Σ* = a*", true],
    ["\\= ∈ \\=*", true],
  ])("is right for %s", (claim, truth) => expect(solved(claim).choice).toBe(truth));

  it("agrees with brute force on languages, as does the check of a counterexample", () => {
    const regex = arbitraryRegex({ alphabet, depth: 2 });
    const relation = fc.constantFrom("=", "⊆");
    const tried = fc.constantFrom(...words.slice(0, 7));
    const property = fc.property(regex, relation, regex, tried, (left, sign, right, word) => {
      const claim = `${printRegex(left)} ${sign} ${printRegex(right)}`;
      const refutes = (w) =>
        bruteMatches(left, w) ? !bruteMatches(right, w) : sign === "=" && bruteMatches(right, w);
      const { choice, counterexample } = solved(claim, { alphabet });
      if (choice) expect(words.find(refutes)).toBeUndefined();
      else expect(refutes(counterexample.replace("ε", ""))).toBe(true);

      const spec = { alphabet, claims: [claim, "ε = ε"] };
      const { correct, feedback } = mark(spec, { claims: [no(word || "ε"), yes] });
      expect(correct).toBe(refutes(word));
      if (correct) return;
      const sides = +bruteMatches(left, word) + +bruteMatches(right, word);
      expect(feedback.summary).toContain(["neither side", "right side only", "both sides"][sides]);
    });
    fc.assert(property, seeded(150));
  });

  it("agrees with brute force on closures and runs", () => {
    const input = fc.constantFrom(...words.slice(0, 7));
    const property = fc.property(
      arbitraryNfa({ alphabet, maxStates: 4 }),
      input,
      (machine, word) => {
        const [from, to] = [machine.states[0], machine.states.at(-1)];
        const reaches = (w) => bruteAccepts({ ...machine, start: [from], accept: [to] }, w);
        const truth = (claim) => solved(claim, { given: { machine } }).choice;
        expect(truth(`${to} ∈ closure(${from})`)).toBe(reaches(""));
        expect(truth(`{${to}} ⊆ δ*(${from}, ${word || "ε"})`)).toBe(reaches(word));
        expect(truth(`${to} ∉ δ(${from}, a)`)).toBe(
          !machine.transitions.some((move) => move.join() === [from, "a", to].join()),
        );
      },
    );
    fc.assert(property, seeded(60));
  });

  it("makes a law true only if it holds for the languages put in its place", () => {
    const side = arbitraryRegex({ alphabet: ["R", "S"], depth: 2 }).map((tree) => printRegex(tree));
    const value = fc.constantFrom("∅", "ε", "a*", "(ab+b)", "(a+ε)");
    let laws = 0;
    const property = fc.property(side, side, value, value, (left, right, r, s) => {
      fc.pre(!`${left}${right}`.includes("Σ"));
      if (!solved(`${left} ⊆ ${right}`, { variables: ["R", "S"] }).choice) return;
      laws++;
      const [a, b] = [left, right].map((text) =>
        parsed(text.replaceAll("R", `(${r})`).replaceAll("S", `(${s})`)),
      );
      expect(
        words.slice(0, 15).find((w) => bruteMatches(a, w) && !bruteMatches(b, w)),
      ).toBeUndefined();
    });
    fc.assert(property, seeded(150));
    expect(laws).toBeGreaterThan(10);
  });
});

it.each([
  ["R ∩ S = ∅", "only ε, ∅, union, concatenation and star"],
  ["R ⊆ Σ*", "only ε, ∅, union, concatenation and star"],
  ["aR = Ra", "only ε, ∅, union, concatenation and star"],
  ["R* is infinite", "only in a claim with = or ⊆"],
  ["ε ∈ R*", "only in a claim with = or ⊆"],
  ["a + b ∩ b = b", "in brackets"],
  ["a != b", "A claim is"],
  ["a = a = a", "A claim is"],
  ["a ∈ L(M)", 'give one as "given"'],
])("refuses the claim %s", (claim, why) => {
  const spec = { alphabet, variables: ["R", "S"], claims: [claim, "a = b", "a = a"] };
  expect(issues(spec)).toEqual([expect.stringContaining(why)]);
});

it("shows claims in the course's notation, with the author's brackets", () => {
  const spec = { claims: ["(a(b*)) + ε = ab*", "a^+ <= {a, ab}²"] };
  const texts = (notation) => kind.view(spec, notation).claims.map(({ text }) => text);
  expect(texts(DEFAULT_NOTATION)).toEqual(["(a(b*)) + ε = ab*", "a^+ ⊆ {a, ab}²"]);
  expect(texts({ dialect: "posix", emptyWord: "λ", setBrackets: "[]" })).toEqual([
    "(a(b*)) | λ = ab*",
    "a+ ⊆ (a|ab){2}",
  ]);
});

describe("marks", () => {
  const spec = {
    variables: ["R", "S"],
    claims: ["RS = SR", "R + R = R", "a ∈ b*", "ε ∈ b*", "a* = aa*", "∅a = ∅"],
  };

  it("takes a word of variables in either case, and ignores text left beside a yes", () => {
    const claims = [no("sr"), { ...yes, counterexample: "?" }, no(), yes, no("λ"), yes];
    expect(mark(spec, { claims }).score).toBe(1);
  });

  it("keeps a missing counterexample back until the repair", () => {
    const { score, feedback } = mark(spec, { claims: [no(), yes, no(), yes, no("ε"), yes] });
    expect(score).toBe(0.75);
    expect(JSON.stringify(cutFeedback(feedback, "diagnosis"))).not.toContain("`RS`");
    expect(feedback.repair![0].message).toBe("Claim 1 is false, as `RS` shows.");
  });

  it("gives nothing for one answer throughout, and next to nothing for guessing", () => {
    const scores = Array.from({ length: 64 }, (_, bits) => {
      const claims = spec.claims.map((_, i) => ({ choice: ((bits >> i) & 1) === 1 }));
      return mark(spec, { claims }).score;
    });
    expect([scores[0], scores[63]]).toEqual([0, 0]);
    expect(mean(scores)).toBeLessThan(0.05);
  });

  it("draws variants that differ, with at least a third of each truth", () => {
    const made = variants({ ...spec, variants: { pick: 4 } }, 100).map(({ spec }) => spec.claims);
    const isTrue = (claim) => spec.claims.indexOf(claim) % 2 === 1;
    for (const claims of made)
      expect([claims.length, claims.filter(isTrue).length]).toEqual([4, 2]);
    expect(new Set(made.map(String)).size).toBeGreaterThan(60);
  });
});
