// What follows `where`, as cases of linear equations and inequalities.
import { quote } from "../../text/wording";
import { primeFact } from "./groups";
import { combined, shifted, together, variableAt, type Linear, type System } from "./linear";
import { TextError, type Scanner } from "./scanner";
import { namesIn, readTerm, type Names, type Term } from "./term";

interface Scope {
  readonly variables: readonly string[];
  /** Those that a term may use. */
  readonly names: Names;
}

const MOST_CASES = 32;
const LARGEST_NUMBER = 1_000_000_000n;
const RELATION = /^(?:<=|>=|!=|[=≠<>≤≥])/;
const PRIME = /^[a-z]\s+(?:is\s+)?(?:not\s+)?(?:a\s+)?prime\b/i;
const PALINDROME = /^([a-z])\s*(?:!=|[=≠])\s*\1(?:\^R|ᴿ)/i;
export const ALWAYS: System = { zero: [], atLeastZero: [] };

export function linear(term: Term, variables: readonly string[]): Linear {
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
  return fail(
    "A language may only add, subtract, and multiply by a fixed number. A power may also grow with one variable, as `n^2`, `2^n` and `n!` do.",
  );
}

function limited(cases: System[], scanner: Scanner): System[] {
  if (cases.length <= MOST_CASES) return cases;
  return scanner.fail(`This condition has more than ${MOST_CASES} cases.`);
}

export function both(left: System[], right: System[], scanner: Scanner): System[] {
  const cases = left.flatMap((a) => right.map((b) => together(a, b)));
  return limited(cases, scanner);
}

export function either(scanner: Scanner, scope: Scope): System[] {
  const cases: System[] = [];
  do {
    let all = [ALWAYS];
    do all = both(all, simple(scanner, scope), scanner);
    while (scanner.take(/^(?:and\b|,|∧)/));
    cases.push(...all);
  } while (scanner.take(/^(?:or\b|∨)/));
  return limited(cases, scanner);
}

/** A bracket opens either a term or a condition, and only a condition has a relation in it. */
function simple(scanner: Scanner, scope: Scope): System[] {
  const at = scanner.next;
  if (!opensCondition(scanner.text.slice(at)))
    return fact(scanner, scope) ?? comparisons(scanner, scope);
  scanner.take(/^\(/);
  const cases = either(scanner, scope);
  if (!scanner.take(/^\)/)) scanner.fail("This bracket is not closed.", at);
  return cases;
}

function opensCondition(text: string): boolean {
  let depth = 0;
  for (const sign of text.replace(/\bprime\b/g, "=")) {
    depth += sign === "(" ? 1 : sign === ")" ? -1 : 0;
    if (depth === 0) return false;
    if (RELATION.test(sign)) return true;
  }
  return false;
}

/** `n is prime`, `w = w^R` or the denial of one. Each has a variable that is 1 where it holds. */
function fact(scanner: Scanner, { variables, names }: Scope): System[] | undefined {
  const at = scanner.next;
  const prime = scanner.take(PRIME);
  const text = prime ?? (names === "letters" ? undefined : scanner.take(PALINDROME));
  if (text === undefined) return undefined;
  const name = text[0]!;
  const index = variables.indexOf(prime ? primeFact(name) : `${name} = ${name}^R`);
  if (index < 0) {
    const needed = prime ? `a whole power, as in ${quote(`a^${name}`)}` : "the word variable";
    scanner.fail(`For this, ${quote(name)} must be ${needed}.`, at);
  }
  const value = /not|!|≠/.test(text) ? 0n : 1n;
  return [{ zero: [shifted(variableAt(index, variables), -value)], atLeastZero: [] }];
}

/** `i = j`, a chain such as `i < j < k`, or a list such as `i, j ≥ 1`. */
function comparisons(scanner: Scanner, { variables, names }: Scope): System[] {
  const side = (): Linear => linear(readTerm(scanner, names), variables);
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
