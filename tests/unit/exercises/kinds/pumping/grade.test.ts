import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { gradeAnswer, gradeIfQuick } from "@/lib/exercises/grade";
import { readLanguage } from "@/lib/exercises/patterns/language";
import { referee } from "@/lib/exercises/kinds/pumping/grade";
import { playRound } from "@/lib/exercises/kinds/pumping/round";
import { showRuns } from "@/lib/exercises/patterns/runs";
import { strategyOf } from "@/lib/exercises/kinds/pumping/spec";
import { everySplit } from "@/lib/exercises/kinds/pumping/splits";
import { seeded } from "@/tests/support/random-machines";
import { toolsFor } from "../../word-questions/support";
import { arbitraryLanguage } from "./brute-force";

const { mark, defects, issues } = toolsFor("pumping");
const key = { word: "a^p b^p", exponents: "2" };
const EQUAL = "a^i b^j where i = j";
const UNEQUAL = "a^i b^j where i != j";
const marked = (language, word, exponents) => mark({ language, key }, { word, exponents });

it("finds a surviving split exactly when spelling out every split does", () => {
  const count = fc.constantFrom(["p", 3], ["1", 1], ["(p-1)", 2], ["2", 2]);
  const power = fc.tuple(fc.constantFrom("a", "b"), count);
  const exponents = fc.subarray([0, 2, 3], { minLength: 1, maxLength: 2 });
  const sorts = new Set();
  const property = fc.property(
    arbitraryLanguage,
    fc.array(power, { minLength: 1, maxLength: 3 }),
    exponents,
    ({ text, wordsUpTo }, powers, pumps) => {
      const members = wordsUpTo(15);
      const word = powers.map(([symbol, [, n]]) => symbol.repeat(n)).join("");
      const survives = (x, y, z) => pumps.every((i) => members.has(x + y.repeat(i) + z));
      const splits = [
        [0, 1],
        [0, 2],
        [0, 3],
        [1, 2],
        [1, 3],
        [2, 3],
      ];
      const expected = !members.has(word)
        ? "not-a-member"
        : word.length < 3
          ? "too-short"
          : splits.some(([i, j]) => survives(word.slice(0, i), word.slice(i, j), word.slice(j)))
            ? "survives"
            : undefined;

      const language = { ...readLanguage(text).value, alphabet: ["a", "b"] };
      const typed = powers.map(([symbol, [n]]) => `${symbol}^${n}`).join(" ");
      const strategy = strategyOf({ word: typed, exponents: pumps.join() }, language);
      const flaw = playRound(language, strategy, 3n, (w) => everySplit(w, 3n, false), new Budget());
      expect(flaw?.sort, `${text}: ${typed}`).toBe(expected);
      sorts.add(expected);
      if (flaw?.sort !== "survives") return;
      const [x, y, z] = flaw.parts.map(showRuns);
      const leading = /^(a+|b+)/.exec(word)[0].length;
      const claims = {
        "short-first-run": leading < 3 && (x + y).length > leading,
        "change-allowed": (x + y).length <= leading,
      };
      for (const { code } of referee.diagnose(flaw)) expect(claims[code], code).toBe(true);
      expect([x + y + z, y !== "", (x + y).length <= 3, survives(x, y, z)]).toEqual([
        word,
        true,
        true,
        true,
      ]);
    },
  );
  fc.assert(property, seeded(300));
  expect(sorts.size).toBe(4);
});

describe("a right answer passes", () => {
  it.each([
    [EQUAL, "aᵖbᵖ", "0"],
    [EQUAL, "w = a^{2p}b^2p", "i = 2"],
    [EQUAL, "a^(p-3) b^(p-3)", "2"],
    [EQUAL, "a^(p/2+1) b^(p/2+1)", "2"],
    [EQUAL, "a^(p^2) b^(p*p)", "p+1"],
    [EQUAL, "a^(2^p) b^(2^p)", "|x|+2"],
    [EQUAL, "a a^p b^p b", "1, 3"],
    ["a^i b^i where i >= 40", "a^p b^p", "2"],
    ["a^i b^j where i <= j + 20", "a^p b^p", "p"],
    ["a^i b^j where i = j or i = j + 1", "a^p b^p", "0"],
    ["a^i b^j where j - 1 <= i <= j + 1", "a^p b^p", "2, 3"],
    [UNEQUAL, "a^p b^(p!+p)", "p!/|y| + 1"],
    [UNEQUAL, "a^p! b^(2p!)", "1 + p!/|y|"],
    [UNEQUAL, "a^p! b^(p+1)!", "1 + p p!/|y|"],
  ])("for %s: %s pumped with %s", (language, word, exponents) => {
    const { score, feedback } = marked(language, word, exponents);
    expect(score).toBe(1);
    expect(feedback.summary).toMatch(
      /Every split was checked for each `p` from \d+ to \d+.*not a proof/,
    );
  });

  it("and says from which p on", () => {
    expect(marked(EQUAL, "a^p b^p", "2").feedback.summary).toContain("from 1 to 12");
    expect(marked("a^i b^i where i >= 40", "a^p b^p", "2").feedback.summary).toContain(
      "from 40 to 45",
    );
  });

  it("in the quick lane", () => {
    const spec = { language: UNEQUAL, key };
    const answer = { word: "a^p b^(p+p!)", exponents: "1+p!/|y|" };
    expect(
      gradeIfQuick({ kind: "pumping", spec, answer, notation: DEFAULT_NOTATION }),
    ).toBeDefined();
  });
});

describe("a wrong answer fails", () => {
  it.each([
    [EQUAL, "a^p b^p", "1", 0.5, "exponent-one"],
    [EQUAL, "a^p b^p", "0 - 1", 0.5, "other-exponents"],
    [EQUAL, "a^p b^p", "|y|", 0.5, "exponent-one"],
    [EQUAL, "a^p b^(p+1)", "2", 0, "not-a-member"],
    [EQUAL, "a^500 b^500", "2", 0, "too-short"],
    [EQUAL, "a^500 b^500", "p!, 0", 0, "too-short"],
    [EQUAL, "a^(p/2) b^(p/2)", "2", 0, "too-short"],
    [EQUAL, "a^(400-p) b^(400-p)", "2", 0, "no-word"],
    ["a^i b^j where i > j", "a^(2p) b^p", "0", 0, "change-allowed"],
    ["a^i b^j c^j where i = 1", "a b^p c^p", "1, 1", 0.5, "exponent-one"],
    ["a^i b^j c^j", "a^100 b^p c^p", "0, 2", 0, "change-allowed"],
    ["a^i b^j where i = j or i = j + 50", "a^p b^p", "2", 0.5, "change-allowed"],
    ["a^i b^j where i = j or i >= 2j", "a^p b^p", "2", 0.5, "change-allowed"],
    ["a^i b^j where i = j or i = j + 26", "a^p b^p", "3", 0.5, "change-allowed"],
    ["a^i b^j where i = j or i = j + 60", "a^p b^p", "4", 0.5, "change-allowed"],
    ["a^i b^j where i = j or 3i = 4j", "a^(3p) b^(3p)", "4", 0.5, "change-allowed"],
    ["a^i b^j where i = j or 3i = 4j", "a^p b^p", "2", 0.5, "change-allowed"],
    [UNEQUAL, "a^p b^(p+840)", "1 + 840/|y|", 0, "change-allowed"],
    [UNEQUAL, "a^450 b^(450+p!)", "1 + p!/|y|", 0, "short-first-run"],
  ])("for %s: %s pumped with %s", (language, word, exponents, score, code) => {
    const outcome = marked(language, word, exponents);
    expect(outcome.score, outcome.feedback.summary).toBe(score);
    expect(outcome.feedback.diagnosis!.map((note) => note.code)).toContain(code);
  });

  it("with half marks, if the word passes with the key's exponents", () => {
    const word = "a^p b^(p+p!)";
    const spec = { language: UNEQUAL, key: { word, exponents: "1 + p!/|y|" } };
    const answer = { word, exponents: "0, 2" };
    const outcome = gradeIfQuick({ kind: "pumping", spec, answer, notation: DEFAULT_NOTATION });
    expect(outcome).toMatchObject({ mark: { score: 0.5 } });
  });

  it("with a small p and the split that survives", () => {
    expect(marked("a^i b^j where i > j", "a^(p+1) b^p", "2").feedback.summary).toBe(
      "For `p = 4` the word is `aaaaabbbb`. The split x = `ε`, y = `a`, z = `aaaabbbb` survives: pumping with 2 gives `aaaaaabbbb`, which is still in the language.",
    );
  });
});

it("leaves numbers that grow too fast to the staff", () => {
  const answer = { word: "a^(p!!) b^(p!!)", exponents: "2" };
  const task = {
    kind: "pumping",
    spec: { language: EQUAL, key },
    answer,
    notation: DEFAULT_NOTATION,
  };
  expect(gradeAnswer(task).status).toBe("limit");
});

it.each([
  ["a^i b^i where i <= 1000000", "a^p b^p", "2"],
  ["a^i b^j where i = j or i > 100 and j > 100", "a^p b^p", "0, 2"],
  ["a^(37i)", "a^(37p)", "0, 2"],
  ["a^(2i+3j) where 5i = 7j", "a^(29p)", "2"],
  ["a^i a^i", "a^(2p)", "0, 2, 3"],
])("refuses to publish the regular language %s", (language, word, exponents) => {
  expect(issues({ language, key: { word, exponents } })).toEqual([
    expect.stringContaining("not regular"),
  ]);
});

it.each([
  ["a^p+1", "2", "word", "At character 4"],
  ["ap bp", "2", "word", "For a power, write `^p`."],
  ["(ab)^p", "2", "word", "its own power"],
  ["a^|y|", "2", "word", "`|y|` has no value here"],
  ["a^(9^9) b^p", "2", "word", "1,000 at most"],
  ["a^p", "0 2", "exponents", "Put a comma"],
  ["a^p", "k", "exponents", "Use a number, `p`, `|x|` or `|y|`."],
  ["a^p", "1/0", "exponents", "no value"],
  ["a^p", "0,1,2,3,4", "exponents", "at most 4"],
  ["(".repeat(5000), "2", "word", "at most 200"],
])("names the defect of answer %#", (word, exponents, cell, message) => {
  expect(defects({ language: EQUAL, key }, { word, exponents })).toMatchObject([
    { cell, message: expect.stringContaining(message) },
  ]);
});
