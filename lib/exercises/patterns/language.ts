import { quote } from "../../text/wording";
import { combined, shifted, together, type Linear, type System } from "./linear";
import { readPowers, type Power } from "./powers";
import { attempt, Scanner, TextError, type Parsed } from "./scanner";
import { namesIn, readTerm, type Term } from "./term";

/** The words `a^… b^… …` whose variables, whole numbers from 0 up, satisfy one of the cases. */
export interface Language {
  readonly alphabet: readonly string[];
  readonly blocks: readonly (Power & { readonly form: Linear })[];
  readonly cases: readonly System[];
  /** As written after `where`. */
  readonly condition: string;
}

const MOST_BLOCKS = 8;
const MOST_VARIABLES = 6;
const MOST_CASES = 32;
const LARGEST_NUMBER = 1_000_000_000n;
const RELATION = /^(?:<=|>=|!=|[=≠<>≤≥])/;
const ALWAYS: System = { zero: [], atLeastZero: [] };

/** Reads `a^i b^j where i = j`. */
export function readLanguage(text: string): Parsed<Language> {
  return attempt(() => {
    const scanner = new Scanner(text);
    const powers = readPowers(scanner, "letters");
    const variables = [...new Set(powers.flatMap(({ count }) => namesIn(count)))];
    if (powers.length > MOST_BLOCKS || variables.length > MOST_VARIABLES) {
      scanner.fail(`Use at most ${MOST_BLOCKS} powers and ${MOST_VARIABLES} variables.`, 0);
    }
    const blocks = powers.map((power) => {
      if (power.symbol === "p" || namesIn(power.count).includes("p")) {
        scanner.fail("`p` is kept for the pumping length. Choose another letter.", power.at);
      }
      return { ...power, form: linear(power.count, variables) };
    });
    const hasCondition = scanner.take(/^where\b/);
    const condition = text.slice(scanner.at).trim();
    const stated = hasCondition ? either(scanner, variables) : [ALWAYS];
    if (!scanner.done) scanner.fail("Join conditions with `and` or `or`.");
    const natural = [
      ...variables.map((name) => linear({ is: "name", name, at: 0 }, variables)),
      ...blocks.map(({ form }) => form).filter((form) => form.some((value) => value < 0n)),
    ];
    return {
      alphabet: [...new Set(powers.map(({ symbol }) => symbol))],
      blocks,
      cases: both(stated, [{ zero: [], atLeastZero: natural }], scanner),
      condition,
    };
  });
}

function linear(term: Term, variables: readonly string[]): Linear {
  const fail = (message: string): never => {
    throw new TextError(message, term.at);
  };
  if (term.is === "number") {
    if (term.value > LARGEST_NUMBER) fail("A number may be at most 1,000,000,000.");
    return [term.value, ...variables.map(() => 0n)];
  }
  if (term.is === "name") {
    if (!variables.includes(term.name)) fail(`${quote(term.name)} is not in any power.`);
    return [0n, ...variables.map((name) => (name === term.name ? 1n : 0n))];
  }
  if (term.is === "+" || term.is === "-" || term.is === "*") {
    const [a, b] = [linear(term.left, variables), linear(term.right, variables)];
    if (term.is !== "*") return combined(1n, a, term.is === "+" ? 1n : -1n, b);
    if (namesIn(term.left).length === 0) return combined(0n, a, a[0]!, b);
    if (namesIn(term.right).length === 0) return combined(b[0]!, a, 0n, b);
  }
  return fail("A language may only add, subtract, and multiply by a fixed number.");
}

function limited(cases: System[], scanner: Scanner): System[] {
  if (cases.length <= MOST_CASES) return cases;
  return scanner.fail(`This condition has more than ${MOST_CASES} cases.`);
}

function both(left: System[], right: System[], scanner: Scanner): System[] {
  const cases = left.flatMap((a) => right.map((b) => together(a, b)));
  return limited(cases, scanner);
}

function either(scanner: Scanner, variables: readonly string[]): System[] {
  const cases: System[] = [];
  do {
    let all = [ALWAYS];
    do all = both(all, simple(scanner, variables), scanner);
    while (scanner.take(/^(?:and\b|,|∧)/));
    cases.push(...all);
  } while (scanner.take(/^(?:or\b|∨)/));
  return limited(cases, scanner);
}

/** A bracket opens either a term or a condition, and only a condition has a relation in it. */
function simple(scanner: Scanner, variables: readonly string[]): System[] {
  const at = scanner.next;
  if (!opensCondition(scanner.text.slice(at))) return comparisons(scanner, variables);
  scanner.take(/^\(/);
  const cases = either(scanner, variables);
  if (!scanner.take(/^\)/)) scanner.fail("This bracket is not closed.", at);
  return cases;
}

function opensCondition(text: string): boolean {
  let depth = 0;
  for (const sign of text) {
    depth += sign === "(" ? 1 : sign === ")" ? -1 : 0;
    if (depth === 0) return false;
    if (RELATION.test(sign)) return true;
  }
  return false;
}

/** `i = j`, a chain such as `i < j < k`, or a list such as `i, j ≥ 1`. */
function comparisons(scanner: Scanner, variables: readonly string[]): System[] {
  const side = (): Linear => linear(readTerm(scanner, "letters"), variables);
  let lefts = [side()];
  while (scanner.take(/^,/)) lefts.push(side());
  if (!scanner.peek(RELATION)) scanner.fail("This needs one of =, ≠, <, ≤, > and ≥.");
  let cases = [ALWAYS];
  for (let sign; (sign = scanner.take(RELATION));) {
    const right = side();
    for (const left of lefts) cases = both(cases, related(left, sign, right), scanner);
    lefts = [right];
  }
  return cases;
}

function related(left: Linear, sign: string, right: Linear): System[] {
  const [over, under] = [combined(1n, left, -1n, right), combined(-1n, left, 1n, right)];
  const atLeast = (least: bigint, form: Linear): System => ({
    zero: [],
    atLeastZero: [shifted(form, -least)],
  });
  if (sign === "=") return [{ zero: [over], atLeastZero: [] }];
  if (sign === "≠" || sign === "!=") return [atLeast(1n, over), atLeast(1n, under)];
  const strict = sign === "<" || sign === ">";
  return [atLeast(strict ? 1n : 0n, /[>≥]/.test(sign) ? over : under)];
}
