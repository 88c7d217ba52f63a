import { listed, quote } from "../../text/wording";
import type { Scanner } from "./scanner";

export type Operator = "+" | "-" | "*" | "/" | "^";

/** Arithmetic on whole numbers. `at` is where it starts in the text, or where its operator is. */
export type Term = { readonly at: number } & (
  | { readonly is: "number"; readonly value: bigint }
  | { readonly is: "name"; readonly name: string }
  | { readonly is: "!"; readonly of: Term }
  | { readonly is: Operator; readonly left: Term; readonly right: Term }
);

/** The names that a term may use, or any letter. */
export type Names = readonly string[] | "letters";

const NAME = /^(?!(?:and|or|where)\b)(?:\|\s*[a-z]\s*\||[a-z])/i;
const OPEN = /^[({]/;

export function readTerm(scanner: Scanner, names: Names): Term {
  let left = product(scanner, names);
  for (;;) {
    const at = scanner.next;
    const sign = scanner.take(/^[-+−–]/);
    if (!sign) return left;
    left = { is: sign === "+" ? "+" : "-", left, right: product(scanner, names), at };
  }
}

function product(scanner: Scanner, names: Names): Term {
  let left = power(scanner, names);
  for (;;) {
    const at = scanner.next;
    const sign = scanner.take(/^(?:[*·×/÷]|\\cdot|\\times)/);
    // `2p` and `p(p+1)` are products.
    if (!sign && !scanner.peek(NAME) && !scanner.peek(OPEN)) return left;
    const is = sign === "/" || sign === "÷" ? "/" : "*";
    left = { is, left, right: power(scanner, names), at };
  }
}

function power(scanner: Scanner, names: Names): Term {
  const left = readFactor(scanner, names);
  const at = scanner.next;
  const raised = scanner.take(/^[²³]/);
  if (raised) {
    return { is: "^", left, right: { is: "number", value: raised === "²" ? 2n : 3n, at }, at };
  }
  return scanner.take(/^\^/) ? { is: "^", left, right: power(scanner, names), at } : left;
}

/** A number, a name or a term in brackets, with any factorial signs after it. */
export function readFactor(scanner: Scanner, names: Names): Term {
  let term = atom(scanner, names);
  while (scanner.take(/^!(?!=)/)) term = { is: "!", of: term, at: scanner.at - 1 };
  return term;
}

function atom(scanner: Scanner, names: Names): Term {
  const at = scanner.next;
  const digits = scanner.take(/^\d+/);
  if (digits) return { is: "number", value: BigInt(digits), at };
  const open = scanner.take(OPEN);
  if (open) {
    const term = readTerm(scanner, names);
    if (!scanner.take(open === "(" ? /^\)/ : /^\}/))
      scanner.fail("This bracket is not closed.", at);
    return term;
  }
  const name = scanner.take(NAME)?.replace(/\s/g, "");
  const allowed = names === "letters" ? ["a letter"] : names.map(quote);
  const choices = listed(["a number", ...allowed], "or");
  if (name === undefined) return scanner.fail(`This needs ${choices}.`);
  if (names === "letters" ? name.length === 1 : names.includes(name))
    return { is: "name", name, at };
  return scanner.fail(`${quote(name)} has no value here. Use ${choices}.`, at);
}

export function partsOf(term: Term): Term[] {
  if (term.is === "number" || term.is === "name") return [];
  return term.is === "!" ? [term.of] : [term.left, term.right];
}

export function namesIn(term: Term): string[] {
  return term.is === "name" ? [term.name] : partsOf(term).flatMap(namesIn);
}
