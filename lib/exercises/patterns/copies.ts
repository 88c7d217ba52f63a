// Languages with a variable for a whole word: w w, w w^R, and w with a condition on its counts.
import type { Budget } from "../../automata/budget";
import { quote } from "../../text/wording";
import type { Language } from "./language";
import { shifted, solvableWith, variableAt } from "./linear";
import { SYMBOL, type Power } from "./powers";
import { agreement, cutAt, joined, lengthOf, reversed, type Runs } from "./runs";
import { TextError, type Scanner } from "./scanner";

/** `w in {a,b}*`. */
export interface WordVariable {
  readonly name: string;
  readonly symbols: readonly string[];
}

const MOST_SYMBOLS = 6;
const MOST_COPIES = 8n;
const RUN_STEPS = 30;

export function readWordVariable(scanner: Scanner): WordVariable | undefined {
  const name = scanner.take(/^[a-z]\s*(?:in\b|∈)/i)?.[0];
  if (name === undefined) return undefined;
  const fail = (): never => scanner.fail(`List the symbols, as in ${quote(`${name} in {a,b}*`)}.`);
  if (!scanner.take(/^\{/)) fail();
  const symbols = new Set<string>();
  do symbols.add(scanner.take(SYMBOL) ?? fail());
  while (scanner.take(/^,/));
  if (!scanner.take(/^\}\s*\^?\*/)) fail();
  if (symbols.size > MOST_SYMBOLS) scanner.fail(`List at most ${MOST_SYMBOLS} symbols.`);
  if (symbols.has(name)) scanner.fail(`${quote(name)} cannot be both a word and a symbol.`);
  if (symbols.has("p")) scanner.fail("`p` is kept for the pumping length. Choose another letter.");
  return { name, symbols: [...symbols] };
}

/** What a condition can ask of the word. The last is 1 for a palindrome, and otherwise 0. */
export function measuresOf({ name, symbols }: WordVariable): string[] {
  return [...symbols.map((symbol) => `n_${symbol}(${name})`), `|${name}|`, `${name} = ${name}^R`];
}

export function checkCopy({ symbol, count, at }: Power, { name }: WordVariable): void {
  const fits =
    count.is === "number"
      ? count.value >= 1n &&
        count.value <= MOST_COPIES &&
        (symbol === name || !symbol.includes(name))
      : symbol === name && count.is === "name" && count.name === "R";
  if (fits) return;
  const reversal = quote(`${name}^R`);
  throw new TextError(
    `With a word variable, write only ${quote(name)}, ${reversal} and symbols, with fixed powers from 1 to ${MOST_COPIES}.`,
    at,
  );
}

export function matchesCopies(
  { blocks, cases, variables }: Language,
  { name, symbols }: WordVariable,
  word: Runs,
  budget: Budget,
): boolean {
  const pieces = blocks.flatMap(({ symbol, count }) =>
    count.is === "number"
      ? Array.from({ length: Number(count.value) }, () => ({ symbol, back: false }))
      : [{ symbol, back: true }],
  );
  const spelled = (some: typeof pieces, w: Runs): Runs =>
    joined(
      ...some.map(({ symbol, back }) =>
        symbol !== name ? [{ symbol, count: 1n }] : back ? reversed(w) : w,
      ),
    );
  budget.spend(
    pieces.length * word.reduce((sum, { symbol }) => sum + RUN_STEPS + symbol.length, 1),
  );

  // The length of the word fixes that of w, and the first copy fixes the rest.
  const length = lengthOf(word);
  const spare = length - lengthOf(spelled(pieces, []));
  const copies = BigInt(pieces.filter(({ symbol }) => symbol === name).length);
  if (spare < 0n || spare % copies !== 0n) return false;
  const size = spare / copies;
  const first = pieces.findIndex(({ symbol }) => symbol === name);
  const [copy] = cutAt(cutAt(word, lengthOf(spelled(pieces.slice(0, first), [])))[1], size);
  const w = pieces[first]!.back ? reversed(copy) : copy;
  if (agreement(word, 0n, spelled(pieces, w)) < length) return false;

  const counts = symbols.map((wanted) =>
    w.reduce((sum, { symbol, count }) => sum + count * BigInt(symbol.split(wanted).length - 1), 0n),
  );
  if (counts.reduce((a, b) => a + b) < size) return false;
  const values = [...counts, size, agreement(w, 0n, reversed(w)) === size ? 1n : 0n];
  const zero = values.map((value, i) => shifted(variableAt(i, variables), -value));
  return solvableWith(cases, { zero, atLeastZero: [] }, budget);
}
