import { quote } from "../../text/wording";
import { ALWAYS, both, either, linear } from "./condition";
import { checkCopy, measuresOf, readWordVariable, type WordVariable } from "./copies";
import { primeFact } from "./groups";
import { isGrowing, isLinear } from "./growth";
import { variableAt, type Linear, type System } from "./linear";
import { readPowers, type Power } from "./powers";
import { widthOf } from "./runs";
import { attempt, Scanner, type Parsed } from "./scanner";
import { namesIn } from "./term";

/** If the count `grows`, as `n^2` does, then `form` is only its variable. */
type Block = Power & { readonly form: Linear; readonly grows?: true };

/** The words `a^… b^… …` whose variables, whole numbers from 0 up, satisfy one of the cases. */
export interface Language {
  readonly alphabet: readonly string[];
  readonly blocks: readonly Block[];
  readonly variables: readonly string[];
  readonly cases: readonly System[];
  /** As written after `where`. */
  readonly condition: string;
  /** With a word variable, the blocks are its copies and fixed symbols. */
  readonly word?: WordVariable;
  /** Each block is one symbol, and all the arithmetic is linear. */
  readonly isPlain: boolean;
  readonly hasPrimes: boolean;
}

const MOST_BLOCKS = 8;
const MOST_VARIABLES = 6;
const ONLY_COPIES = /^(?:\s*w(?:\^R|ᴿ)?){2,}\s*$/;

/** Reads `a^i b^j where i = j`, `(ab)^n c^(n^2)`, `a^n where n is prime`, `w w where w in {a,b}*`. */
export function readLanguage(text: string): Parsed<Language> {
  return attempt(() => {
    const scanner = new Scanner(ONLY_COPIES.test(text) ? `${text} where w in {a,b}*` : text);
    const powers = readPowers(scanner, "letters", true);
    const letters = [...new Set(powers.flatMap(({ count }) => namesIn(count)))];
    if (powers.length > MOST_BLOCKS || letters.length > MOST_VARIABLES) {
      scanner.fail(`Use at most ${MOST_BLOCKS} powers and ${MOST_VARIABLES} variables.`, 0);
    }
    for (const { symbol, count, at } of powers) {
      if (symbol.includes("p") || namesIn(count).includes("p")) {
        scanner.fail("`p` is kept for the pumping length. Choose another letter.", at);
      }
    }
    const hasCondition = scanner.take(/^where\b/) !== undefined;
    const condition = scanner.text.slice(scanner.at).trim();
    const word = hasCondition ? readWordVariable(scanner) : undefined;
    const language = word
      ? withWord(powers, word, scanner)
      : withCounts(powers, letters, hasCondition, scanner);
    if (!scanner.done) scanner.fail("Join conditions with `and` or `or`.");
    return { ...language, condition };
  });
}

function withCounts(
  powers: readonly Power[],
  letters: readonly string[],
  hasCondition: boolean,
  scanner: Scanner,
): Omit<Language, "condition"> {
  const hasPrimes = /\bprime\b/i.test(scanner.text.slice(scanner.at));
  const whole = new Set(powers.flatMap(({ count }) => (count.is === "name" ? [count.name] : [])));
  const variables = [...letters, ...(hasPrimes ? [...whole].map(primeFact) : [])];
  const blocks = powers.map((power): Block => {
    const { count } = power;
    if (isLinear(count) || !isGrowing(count)) return { ...power, form: linear(count, variables) };
    return {
      ...power,
      form: variableAt(variables.indexOf(namesIn(count)[0]!), variables),
      grows: true,
    };
  });
  const stated = hasCondition ? either(scanner, { variables, names: "letters" }) : [ALWAYS];
  const natural = [
    ...variables.map((_, i) => variableAt(i, variables)),
    ...blocks.map(({ form }) => form).filter((form) => form.some((value) => value < 0n)),
  ];
  return {
    alphabet: [...new Set(powers.flatMap(({ symbol }) => [...symbol]))],
    blocks,
    variables,
    cases: both(stated, [{ zero: [], atLeastZero: natural }], scanner),
    isPlain: !hasPrimes && blocks.every(({ symbol, grows }) => !grows && widthOf(symbol) === 1n),
    hasPrimes,
  };
}

function withWord(
  powers: readonly Power[],
  word: WordVariable,
  scanner: Scanner,
): Omit<Language, "condition"> {
  const fixed = powers.filter(({ symbol }) => symbol !== word.name);
  if (fixed.length === powers.length) scanner.fail(`The pattern has no ${quote(word.name)}.`, 0);
  for (const power of powers) checkCopy(power, word);
  const variables = measuresOf(word);
  const scope = { variables, names: variables.slice(0, -1) };
  return {
    alphabet: [...new Set([...word.symbols, ...fixed.flatMap(({ symbol }) => [...symbol])])],
    blocks: powers.map((power) => ({ ...power, form: [] })),
    variables,
    cases: scanner.take(/^(?:and\b|,|∧)/) ? either(scanner, scope) : [ALWAYS],
    word,
    isPlain: false,
    hasPrimes: false,
  };
}
