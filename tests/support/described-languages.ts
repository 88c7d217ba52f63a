// What each description problem of the library says, by its slug. Write a predicate from the
// statement, never from a key: it is there to catch two keys that share one misreading.
type Predicate = (word: string, parameters: Record<string, string>) => boolean;

/** Overlapping occurrences count. */
const count = (word: string, part: string) =>
  [...word].filter((_, at) => word.startsWith(part, at)).length;
const binary = (word: string) => parseInt(`0${word}`, 2);
const matchesUpToThree = (word: string) =>
  [0, 1, 2, 3].some((i) => word === "a".repeat(i) + "b".repeat(i));

function isBinaryWithPoint(word: string): boolean {
  const runs = (word.startsWith("+") || word.startsWith("-") ? word.slice(1) : word).split(".");
  const digits = [...runs.join("")];
  return runs.length === 2 && digits.length > 0 && digits.every((digit) => "01".includes(digit));
}

export const DESCRIBED: Record<string, Predicate> = {
  "starts-with-ab": (w) => w.startsWith("ab"),
  "even-zeros": (w) => count(w, "0") % 2 === 0,
  "exactly-two-ones": (w) => count(w, "1") === 2,
  "starts-with-a-word": (w, { word }) => w.startsWith(word!),
  "count-with-a-remainder": (w, { symbol, modulus, remainder }) =>
    count(w, symbol!) % Number(modulus) === Number(remainder),
  "contains-aab": (w) => w.includes("aab"),
  "repair-ends-with-01": (w) => w.endsWith("01"),
  "contains-a-word": (w, { word }) => w.includes(word!),
  "ends-with-a-word": (w, { word }) => w.endsWith(word!),
  "avoids-a-word": (w, { word }) => !w.includes(word!),
  "same-first-and-last": (w) => w !== "" && w[0] === w.at(-1),
  "even-length-no-bb": (w) => w.length % 2 === 0 && !w.includes("bb"),
  "repair-no-aba": (w) => !w.includes("aba"),
  "multiples-of-three": (w) => binary(w) % 3 === 0,
  "binary-remainder": (w, { modulus, remainder }) =>
    binary(w) % Number(modulus) === Number(remainder),

  "nfa-ends-with-abb-or-baa": (w) => w.endsWith("abb") || w.endsWith("baa"),
  "second-or-third-from-end": (w) => w.at(-2) === "1" || w.at(-3) === "1",
  "starts-00-or-ends-11": (w) => w.startsWith("00") || w.endsWith("11"),
  "repair-an-nfa": (w) => [...w].some((symbol, at) => symbol === "1" && w[at + 2] === "1"),
  "last-symbol-seen-before": (w) => w !== "" && w.slice(0, -1).includes(w.at(-1)!),
  "nth-from-end": (w, { symbol, n }) => w.at(-Number(n)) === symbol,
  "8th-from-end": (w) => w.at(-8) === "1",

  "abc-in-order": (w) => w === [...w].sort().join(""),
  "threes-or-fives": (w) => w.length % 3 === 0 || w.length % 5 === 0,
  keywords: (w) => w.endsWith("web") || w.endsWith("ebay"),

  "regex-contains-101": (w) => w.includes("101"),
  "regex-at-most-two-bs": (w) => count(w, "b") <= 2,
  "regex-blocks": (w, { ending, n }) =>
    w.endsWith(ending!) && (w.length - ending!.length) % Number(n) === 0,
  "regex-binary-numerals": (w) => w === binary(w).toString(2),
  "regex-even-as": (w) => count(w, "a") % 2 === 0,
  "regex-no-11": (w) => !w.includes("11"),
  "alternating-bits": (w) => [...w].every((symbol, at) => symbol !== w[at + 1]),
  "regex-decimals": isBinaryWithPoint,
  "regex-no-110": (w) => !w.includes("110"),

  "multiples-of-six": (w) => binary(w) % 6 === 0,
  "bound-ends-with-010": (w) => w.endsWith("010"),
  "bound-for-a-substring": (w, { word }) => w.includes(word!),
  "bound-3rd-from-end": (w) => w.at(-3) === "1",
  "matching-up-to-three": matchesUpToThree,
  "bound-bounded-counts": matchesUpToThree,

  "as-many-01-as-10": (w) => count(w, "01") === count(w, "10"),
};
