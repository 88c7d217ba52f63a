// Languages that a few words describe, each with a small DFA that is built as it is run.
import { quote } from "../../text/wording";

export interface SimpleLanguage {
  /** Follows "the words". */
  readonly phrase: string;
  /** States are numbers from 0, the start. */
  readonly step: (state: number, symbol: string) => number;
  readonly holds: (state: number) => boolean;
}

const MOST_SYMBOLS = 5;
const LONGEST_PIECE = 5;
/** A word's pieces are taken from so many symbols at its start. */
const LONGEST_SOURCE = 12;
const ORDINALS = "second third fourth fifth sixth seventh eighth ninth tenth".split(" ");

function counting(
  phrase: string,
  symbol: string | undefined,
  least: number,
  most = Infinity,
): SimpleLanguage {
  const ceiling = most === Infinity ? least : most + 1;
  return {
    phrase,
    step: (count, read) => Math.min(ceiling, count + Number(read === (symbol ?? read))),
    holds: (count) => least <= count && count <= most,
  };
}

function parity(symbol: string | undefined, count: number): SimpleLanguage {
  const sort = count % 2 === 0 ? "even" : "odd";
  return {
    phrase: symbol ? `with an ${sort} number of ${quote(symbol)}` : `of ${sort} length`,
    step: (odd, read) => odd ^ Number(read === (symbol ?? read)),
    holds: (odd) => odd === count % 2,
  };
}

function inThrees(symbol: string | undefined): SimpleLanguage {
  return {
    phrase: `whose ${symbol ? `number of ${quote(symbol)}` : "length"} is a multiple of 3`,
    step: (rest, read) => (rest + Number(read === (symbol ?? read))) % 3,
    holds: (rest) => rest === 0,
  };
}

function starting(piece: readonly string[]): SimpleLanguage {
  const { length } = piece;
  return {
    phrase: `that start with ${quote(piece.join(""))}`,
    step: (read, symbol) =>
      read >= length ? read : piece[read] === symbol ? read + 1 : length + 1,
    holds: (read) => read === length,
  };
}

/** Bit i of a state says that the last i + 1 symbols begin the piece. */
function ending(piece: readonly string[]): SimpleLanguage {
  const fits = (symbol: string): number =>
    piece.reduce((bits, own, at) => bits | (Number(own === symbol) << at), 0);
  return {
    phrase: `that end with ${quote(piece.join(""))}`,
    step: (bits, symbol) => (2 * bits + 1) & fits(symbol),
    holds: (bits) => bits >> (piece.length - 1) === 1,
  };
}

function containing(piece: readonly string[]): SimpleLanguage {
  const { step, holds } = ending(piece);
  return {
    phrase: `that contain ${quote(piece.join(""))}`,
    step: (bits, symbol) => (holds(bits) ? bits : step(bits, symbol)),
    holds,
  };
}

function fromEnd(place: number, symbol: string): SimpleLanguage {
  return {
    phrase: `whose ${ORDINALS[place - 2]} symbol from the end is ${quote(symbol)}`,
    step: (bits, read) => (2 * bits + Number(read === symbol)) % 2 ** place,
    holds: (bits) => bits >> (place - 1) === 1,
  };
}

function not({ phrase, step, holds }: SimpleLanguage): SimpleLanguage {
  return { phrase: phrase.replace("that", "that do not"), step, holds: (state) => !holds(state) };
}

/** No simple language has as many states. */
const STATES = 2 ** 12;

const clause = ({ phrase }: SimpleLanguage): string =>
  phrase.replace(/^with /, "that have ").replace(/^of /, "that are of ");

export function combined(
  one: SimpleLanguage,
  sign: "and" | "or",
  other: SimpleLanguage,
): SimpleLanguage {
  const [low, high] = [
    (state: number) => state % STATES,
    (state: number) => Math.floor(state / STATES),
  ];
  return {
    phrase: `${clause(one)} ${sign} ${clause(other)}`,
    step: (state, symbol) =>
      one.step(low(state), symbol) + STATES * other.step(high(state), symbol),
    holds: (state) =>
      sign === "and"
        ? one.holds(low(state)) && other.holds(high(state))
        : one.holds(low(state)) || other.holds(high(state)),
  };
}

function symbolsFor(word: readonly string[], alphabet: readonly string[]): readonly string[] {
  return alphabet.length <= MOST_SYMBOLS ? alphabet : [...new Set(word)].slice(0, MOST_SYMBOLS);
}

/** The broad features of a word, simplest first. Each of these languages has it. */
export function* featuresOf(
  word: readonly string[],
  alphabet: readonly string[],
): Generator<SimpleLanguage> {
  for (const symbol of symbolsFor(word, alphabet)) {
    if (!word.includes(symbol)) yield counting(`with no ${quote(symbol)}`, symbol, 0, 0);
  }
  yield parity(undefined, word.length);
  const source = word.slice(0, LONGEST_SOURCE);
  for (let length = 1; length <= Math.min(LONGEST_PIECE, word.length); length++) {
    yield ending(word.slice(-length));
    yield starting(word.slice(0, length));
    for (let at = 0; at + length <= source.length; at++) {
      yield containing(source.slice(at, at + length));
    }
  }
}

/** The simple languages of which this may be the first word but the empty one. */
export function* languagesWith(
  word: readonly string[],
  alphabet: readonly string[],
): Generator<SimpleLanguage> {
  yield* featuresOf(word, alphabet);
  const symbols = symbolsFor(word, alphabet);
  for (const symbol of [...symbols, undefined]) {
    const count = word.filter((read) => read === (symbol ?? read)).length;
    const phrase = (bound: string, number: number): string =>
      symbol ? `with ${bound} ${number} ${quote(symbol)}` : `of length ${bound} ${number}`;
    if (symbol) yield parity(symbol, count);
    if (count % 3 === 0) yield inThrees(symbol);
    if (count > 0) yield counting(phrase("exactly", count), symbol, count, count);
    if (count > 1 || !symbol) yield counting(phrase("at least", count), symbol, count);
    for (let most = Math.max(1, count); most <= count + 3; most++) {
      yield counting(phrase("at most", most), symbol, 0, most);
    }
  }
  for (let place = 2; place <= Math.min(ORDINALS.length + 1, word.length); place++) {
    yield fromEnd(place, word.at(-place)!);
  }
  const singles = symbols.map((symbol) => [symbol]);
  const longer = (pieces: string[][]): string[][] =>
    pieces.flatMap((piece) => symbols.map((symbol) => [...piece, symbol]));
  const pairs = longer(singles);
  for (const piece of [...singles, ...pairs]) yield* [starting(piece), ending(piece)].map(not);
  for (const piece of [...pairs, ...(symbols.length === 2 ? longer(pairs) : [])]) {
    yield not(containing(piece));
  }
}
