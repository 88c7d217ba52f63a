import fc from "fast-check";
import { expect, it } from "vitest";
import { Budget } from "@/lib/automata/budget";
import { readLanguage } from "@/lib/exercises/patterns/language";
import { isMember } from "@/lib/exercises/patterns/member";
import { isPrime } from "@/lib/exercises/patterns/primes";
import { cutAt, joined, spelled, unrolled } from "@/lib/exercises/patterns/runs";
import { hasWord } from "@/lib/exercises/patterns/words";
import { wordsUpTo } from "@/tests/support/brute-force";
import { seeded } from "@/tests/support/random-machines";

const back = (word: string) => [...word].reverse().join("");
const count = (word: string, symbol: string) => word.split(symbol).length - 1;
const upTo = (last: number) => [...Array(last + 1).keys()];
const prime = (n: number) => n > 1 && upTo(n - 1).every((d) => d < 2 || n % d !== 0);
const some = (make: (n: number, m: number) => string | false) => {
  const words = new Set(upTo(30).flatMap((n) => upTo(30).map((m) => make(n, m))));
  return (word: string) => words.has(word);
};
const half = (word: string) => word.slice(0, word.length >> 1);

const LANGUAGES: Record<string, (word: string) => boolean> = {
  ww: (w) => w === half(w) + half(w),
  "ww^R": (w) => w === half(w) + back(half(w)),
  "a wᴿ b w where w ∈ {a, b}*": (w) => {
    const end = w.slice((w.length >> 1) + 1);
    return w === `a${back(end)}b${end}`;
  },
  "w b w where w in {a}*": some((n) => `${"a".repeat(n)}b${"a".repeat(n)}`),
  "w where w in {a,b}* and w != w^R": (w) => w !== back(w),
  "w where w in {a,b}* and n_a(w) = 2#b(w)": (w) => count(w, "a") === 2 * count(w, "b"),
  "w where w in {a,b}*, |w|_a < |w|_b or |w| = 2": (w) =>
    count(w, "a") < count(w, "b") || w.length === 2,
  "(ab)^n a^m where n > m": some((n, m) => n > m && "ab".repeat(n) + "a".repeat(m)),
  "(ab)^n a (ba)^m where n = 2m": some(
    (n, m) => n === 2 * m && `${"ab".repeat(n)}a${"ba".repeat(m)}`,
  ),
  "a^n (aaa)^m b^n": some((n, m) => "a".repeat(n + 3 * m) + "b".repeat(n)),
  "a^n b^(n^2)": some((n) => "a".repeat(n) + "b".repeat(n * n)),
  "a^(2^n - 1) b^m where m < n": some(
    (n, m) => m < n && n < 7 && "a".repeat(2 ** n - 1) + "b".repeat(m),
  ),
  "a^(n!) b^n": some((n) => n < 5 && "a".repeat([1, 1, 2, 6, 24][n]!) + "b".repeat(n)),
  "a^n b^m where (n is prime or m = 1) and m is not prime": some(
    (n, m) => (prime(n) || m === 1) && !prime(m) && "a".repeat(n) + "b".repeat(m),
  ),
};

const runs = fc
  .array(
    fc.record({
      symbol: fc.constantFrom("a", "b", "ab", "ba", "aa", "aba"),
      count: fc.bigInt(0n, 3n),
    }),
    { maxLength: 3 },
  )
  .map((each) => joined(each));

it.each(Object.entries(LANGUAGES))("%s has the words of its definition", (text, has) => {
  const language = readLanguage(text).value;
  const words = wordsUpTo(["a", "b"], 7);
  expect(words.filter((word) => hasWord(language, word, new Budget()))).toEqual(words.filter(has));
  const property = fc.property(
    runs,
    (word) => isMember(language, word, new Budget()) === has(spelled(word)),
  );
  fc.assert(property, seeded(100));
});

it("cuts and unrolls groups without changing the word", () => {
  const property = fc.property(runs, fc.nat(12), (word, at) => {
    const text = spelled(word);
    expect(cutAt(word, BigInt(at)).map(spelled)).toEqual([text.slice(0, at), text.slice(at)]);
    expect(spelled(unrolled(word, BigInt(at % 3)))).toBe(text);
  });
  fc.assert(property, seeded(100));
});

it.each([
  ["a^(n^2)", (10n ** 70n + 7n) ** 2n],
  ["a^(n^3 + n)", 123456789n ** 3n + 123456789n],
  ["a^(2^n)", 2n ** 2111n],
  ["a^n where n is prime", 2n ** 127n - 1n],
])("finds a huge word of %s, but not its neighbours", (text, size) => {
  const has = (count) => isMember(readLanguage(text).value, [{ symbol: "a", count }], new Budget());
  expect([size - 2n, size - 1n, size, size + 1n].map(has)).toEqual([false, false, true, false]);
});

it("knows the primes, and is not fooled by a strong pseudoprime", () => {
  const numbers = upTo(200).map((n) => n + 2700);
  expect(numbers.filter((n) => isPrime(BigInt(n)))).toEqual(numbers.filter(prime));
  expect(isPrime(3215031751n)).toBe(false);
});

it.each([
  ["a^(n*m)", "A power may also grow with one variable"],
  ["a^((n-2)^2)", "A power may also grow with one variable"],
  ["a^(1^n)", "A power may also grow with one variable"],
  ["a^(2n) where n is prime", "`n` must be a whole power"],
  ["w a^n where w in {a}*", "At character 3: With a word variable"],
  ["a where w in {a}*", "The pattern has no `w`."],
  ["w where w in ab", "List the symbols"],
  ["w where w in {a}* and n_b(w) = 1", "`n_b(w)` has no value here"],
])("names the fault of %j", (text, message) => {
  expect(readLanguage(text).error.located).toContain(message);
});
