import { expect, it } from "vitest";
import { toolsFor } from "../../word-questions/support";

const [SQUARES, TWOS, PRIMES] = ["a^(n^2)", "a^(2^n)", "a^n where n is prime"];
const EQUAL = "w where w in {a,b}* and n_a(w) = n_b(w)";
const UNEQUAL = "w where w in {a,b}* and n_a(w) != n_b(w)";
const PAIRS = "(ab)^n a^k where n > k";

const scoreOf = (kind, language, word, exponents) =>
  toolsFor(kind).mark({ language, key: { word, exponents: "2" } }, { word, exponents }).score;

it.each([
  [SQUARES, "a^(p^2)", "0", 1],
  [SQUARES, "a^((p+1)^2)", "2", 1],
  [SQUARES, "a^(p^2)", "4", 0.5],
  [SQUARES, "a^(p^2)", "p + 1", 0.5],
  [SQUARES, "a^p", "2", 0],
  [TWOS, "a^(2^p)", "0", 1],
  [TWOS, "a^(2p)", "2", 0],
  [PRIMES, "a^prime(p+2)", "prime(p+2) - |y|", 1],
  [PRIMES, "a^p", "p + 1", 0],
  [PRIMES, "a^prime(p)", "0, 2, 3, 4", 0],
  ["ww", "a^p b^p a^p b^p", "0", 1],
  ["ww", "a^p a^p", "0, 2", 0],
  ["ww", "(ab)^p (ab)^p", "p", 0],
  ["ww^R", "(ab)^p (ba)^p", "2", 1],
  ["ww^R", "a^p b a^p", "2", 0],
  [EQUAL, "b^p a^p", "p!", 1],
  [EQUAL, "(ab)^p", "0, 2, p!", 0],
  [EQUAL, "a^(p/2) b^p a^(p - p/2)", "100", 0],
  [`${EQUAL} or 7n_a(w) = 8n_b(w)`, "a^p b^p", "2", 0.5],
  [UNEQUAL, "a^p b^(p + p!)", "1 + p!/|y|", 1],
  [PAIRS, "(ab)^(p+1) a^p", "2", 0.5],
  [PAIRS, "(ab)^p", "0", 0],
  ["(ab)^n c^n", "(ab)^p c^p", "p + 1", 1],
])("for %s, %s pumped with %s earns %d", (language, word, exponents, score) => {
  expect(scoreOf("pumping", language, word, exponents)).toBe(score);
});

it.each([
  ["ww", "a^p b^p a^p b^p", "0", 1],
  ["ww", "a^p b a^p b", "0, 2", 0],
  ["ww^R", "a^p b^(2p) a^p", "0, 2", 0],
  [SQUARES, "a^(p^2)", "2", 1],
  [PRIMES, "a^prime(p)", "0, 2", 0],
  ["(ab)^n c^n", "(ab)^p c^p", "0, 2", 0],
])("with five parts, for %s, %s pumped with %s earns %d", (language, word, exponents, score) => {
  expect(scoreOf("context-free-pumping", language, word, exponents)).toBe(score);
});

it.each([
  ["(ab)^n", "(ab)^p"],
  ["w w where w in {a}*", "a^(2p)"],
])("refuses to publish the regular language %s", (language, word) => {
  const issues = toolsFor("pumping").issues({ language, key: { word, exponents: "0, 2" } });
  expect(issues).toEqual([expect.stringContaining("not regular")]);
});
