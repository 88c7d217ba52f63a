import { listed, quote } from "../../text/wording";
import type { Scanner } from "./scanner";

export type Operator = "+" | "-" | "*" | "/" | "^";

/** Arithmetic on whole numbers. `at` is where it starts in the text, or where its operator is. */
export type Term = { readonly at: number } & (
  | { readonly is: "number"; readonly value: bigint }
  | { readonly is: "name"; readonly name: string }
  | { readonly is: "!" | "prime"; readonly of: Term }
  | { readonly is: Operator; readonly left: Term; readonly right: Term }
);

/** The names that a term may use, or any letter. */
export type Names = readonly string[] | "letters";

const NAME = /^(?!(?:and|or|where)\b)(?:\|\s*[a-z]\s*\||[a-z])/i;
/** How often a symbol is in a word: `n_a(w)`, `#a(w)` or `|w|_a`. */
const COUNT = /^(?:(?:n_|#_?)(\S)\s*\(\s*([a-z])\s*\)|\|([a-z])\|_(\S))/iu;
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
    if (!sign && !scanner.peek(NAME) && !takesCount(scanner, names) && !scanner.peek(OPEN))
      return left;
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

function takesCount(scanner: Scanner, names: Names): boolean {
  return names !== "letters" && !names.includes("p") && scanner.peek(COUNT) !== undefined;
}

function atom(scanner: Scanner, names: Names): Term {
  const at = scanner.next;
  const digits = scanner.take(/^\d+/);
  if (digits) return { is: "number", value: BigInt(digits), at };
  if (names.includes("p") && scanner.take(/^(?:next\s*)?prime(?=\s*\()/i)) {
    return { is: "prime", of: atom(scanner, names), at };
  }
  const open = scanner.take(OPEN);
  if (open) {
    const term = readTerm(scanner, names);
    if (!scanner.take(open === "(" ? /^\)/ : /^\}/))
      scanner.fail("This bracket is not closed.", at);
    return term;
  }
  const name = takesCount(scanner, names)
    ? scanner.take(COUNT)!.replace(COUNT, "n_$1$4($2$3)")
    : scanner.take(NAME)?.replace(/\s/g, "");
  const allowed = names === "letters" ? ["a letter"] : names.map(quote);
  const choices = listed(["a number", ...allowed], "or");
  if (name === undefined) return scanner.fail(`This needs ${choices}.`);
  if (names === "letters" ? name.length === 1 : names.includes(name))
    return { is: "name", name, at };
  return scanner.fail(`${quote(name)} has no value here. Use ${choices}.`, at);
}

export function partsOf(term: Term): Term[] {
  if (term.is === "number" || term.is === "name") return [];
  return "of" in term ? [term.of] : [term.left, term.right];
}

export function namesIn(term: Term): string[] {
  return term.is === "name" ? [term.name] : partsOf(term).flatMap(namesIn);
}
