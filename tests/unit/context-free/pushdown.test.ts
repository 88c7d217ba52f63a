import fc from "fast-check";
import { expect, test } from "vitest";
import { BOOKS, DEFAULT_NOTATION } from "@/lib/automata/notation";
import { shortestWords } from "@/lib/context-free/comparison/words";
import { ACCEPT_BY } from "@/lib/context-free/pda";
import { branches } from "@/lib/context-free/pushdown/branches";
import { isAccepting, successors } from "@/lib/context-free/pushdown/configuration";
import { grammarToPda, pdaToGrammar } from "@/lib/context-free/pushdown/convert";
import { pdaDeterminismDefects } from "@/lib/context-free/pushdown/determinism";
import { printLabel, readLabel } from "@/lib/context-free/pushdown/label";
import { runPda } from "@/lib/context-free/pushdown/run";
import { validatePda } from "@/lib/context-free/validate-pda";
import { wordsUpTo } from "@/tests/support/brute-force";
import {
  anyGrammar,
  anyPda,
  brutePdaAccepts,
  bruteWords,
  grammar,
} from "@/tests/support/context-free";

const WORDS = wordsUpTo(["a", "b"], 3);
const machine = (...labels) => ({
  type: "pda",
  alphabet: ["a", "b"],
  states: ["p"],
  start: ["p"],
  accept: ["p"],
  stackStart: ["Z"],
  acceptBy: "state",
  transitions: labels.map((text) => ({ from: "p", ...readLabel(text).label, to: "p" })),
});

test("runs, branches and the grammar of triples agree with a search of configurations", () => {
  const verdicts = new Set();
  const property = fc.property(anyPda, (pda) => {
    const words = bruteWords(pdaToGrammar(pda).result, 3);
    for (const word of WORDS) {
      const expected = brutePdaAccepts(pda, word);
      verdicts.add(expected);
      if (expected !== undefined) expect(words.includes(word)).toBe(expected);
    }
    for (const word of ["", "ab", words.at(-1) ?? "bba"]) {
      const { accepted, run } = runPda(pda, word);
      expect([accepted, isAccepting(pda, [...word], run.at(-1))]).toEqual([
        words.includes(word),
        accepted,
      ]);
      expect(pda.start).toContain(run[0].state);
      run
        .slice(1)
        .forEach((at, i) => expect(successors(pda, [...word], run[i])).toContainEqual(at));
      const { steps, isComplete } = branches(pda, word, 60);
      if (!isComplete) continue;
      expect(steps.flat().some(({ fate }) => fate === "accepts")).toBe(accepted);
      expect(Math.max(...steps.flat().map(({ read }) => read))).toBe(run.at(-1).read);
    }
  });
  fc.assert(property, { seed: 18, numRuns: 80 });
  expect(verdicts.size).toBe(3);
});

test("a grammar's machine has its language under every convention", () => {
  const stacks = fc.constantFrom([], ["Z0"], ["S"], ["a", "Z"]);
  const property = fc.property(
    anyGrammar,
    stacks,
    fc.constantFrom(...ACCEPT_BY),
    (given, stackStart, acceptBy) => {
      const { result } = grammarToPda(given, { stackStart, acceptBy });
      expect(validatePda(result).ok).toBe(true);
      expect(shortestWords(result, 99, { atMost: 4 }).words).toEqual(bruteWords(given, 4));
    },
  );
  fc.assert(property, { seed: 18, numRuns: 50 });
});

test("ε-moves that push for ever neither hang a run nor hide one", () => {
  const { result } = grammarToPda(grammar("S -> SS | Sa | b"));
  expect(["baab", "ab"].map((word) => runPda(result, word).accepted)).toEqual([true, false]);
  expect(branches(result, "ab", 50).isComplete).toBe(false);
  expect(
    branches(machine("ε, ε → ε"), "a")
      .steps.flat()
      .map(({ fate }) => fate),
  ).toEqual(["goes-on", "repeats"]);
});

test.each([
  [["a, X → ε", "a, Y → ε", "b, ε → X"], 0],
  [["a, X → ε", "ε, Y → ε"], 0],
  [["a, X → ε", "ε, X → X"], 1],
  [["a, XY → ε", "a, X → X"], 1],
  [["a, ε → X", "a, Y → ε"], 1],
])("determinism of %j", (labels, count) => {
  expect(pdaDeterminismDefects(machine(...labels))).toHaveLength(count);
});

test.each([
  ["a, X → YZ", "a", "X", "Y Z"],
  ["a,X->ε", "a", "X", ""],
  ["0, Z0/0Z0", "0", "Z0", "0 Z0"],
  ["λ, Z₀; AZ_0", "", "Z0", "A Z0"],
  ["\\epsilon, , <expr>+", "", "", "<expr> +"],
  [",, X → \\;", ",", "X", ";"],
])("the label %s", (text, ...expected) => {
  const { read, pop, push } = readLabel(text, { stackSymbols: ["Z0"] }).label;
  expect([read, pop.join(" "), push.join(" ")]).toEqual(expected);
});

test.each([
  ["a", /as in a, X → YX/],
  ["ab, X → Y", /one symbol or none/],
  ["c, X → Y", /not in the alphabet/],
])("the label %s is refused", (text, message) => {
  expect(readLabel(text, { alphabet: ["a", "b"] }).message).toMatch(message);
});

test("every book's label reads back", () => {
  const stackSymbols = [..."Z0_-></,;ελ\\ →", "Z0", "<p,X,q>", "A'", "eps"];
  const stack = fc.array(fc.constantFrom(...stackSymbols), { maxLength: 3 });
  const labels = fc.record({ read: fc.constantFrom("", ..."a,/;ε\\ →"), pop: stack, push: stack });
  const property = fc.property(labels, fc.constantFrom(...BOOKS), (label, book) => {
    const style = { stackSymbols, notation: { ...DEFAULT_NOTATION, book } };
    expect(readLabel(printLabel(label, style), style).label).toEqual(label);
  });
  fc.assert(property, { seed: 18, numRuns: 400 });
});

test.each([
  [{ acceptBy: "final" }, /"acceptBy" must be/],
  [{ stackStart: "Z" }, /"stackStart" must be a list/],
  [{ start: [] }, /no start state/],
  [{ transitions: [["p", "a", "p"]] }, /Transition 1 must be an object/],
  [{ transitions: [{ from: "p", read: "a", pop: [""], push: [], to: "p" }] }, /empty list/],
  [{ transitions: [{ from: "p", read: "a", pop: [], push: [], to: "q" }] }, /"q", which is not/],
])("defect %#", (change, message) => {
  expect(validatePda({ ...machine(), ...change }).defects).toMatchObject([
    { message: expect.stringMatching(message) },
  ]);
});
