import { quote } from "../../text/wording";
import { attempt, Scanner } from "./scanner";
import { readFactor, readTerm, type Names, type Term } from "./term";

/** A symbol or a group of symbols, repeated. `written` is the count as it was typed, and empty for a lone symbol. */
export interface Power {
  readonly symbol: string;
  readonly count: Term;
  readonly written: string;
  readonly at: number;
}

export const SYMBOL = /^[^\s^(){}+\-−*/!,|=<>\\]/u;
const LONGEST_GROUP = 8;
const SUPERSCRIPTS = /^[⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾ᵖⁱʲᵏˡᵐⁿᴿ]+/;

/** Reads `a^p b^(2p+1) c`, up to the end of the text or the word `where`. `groups` allows `(ab)^p`. */
export function readPowers(scanner: Scanner, names: Names, groups = false): Power[] {
  const powers: Power[] = [];
  while (!scanner.done && !scanner.peek(/^where\b/)) {
    const at = scanner.next;
    const symbol =
      (groups ? readGroup(scanner) : undefined) ??
      scanner.take(SYMBOL) ??
      scanner.fail(whyNoSymbol(scanner.peek(/^./u)!));
    powers.push({ symbol, at, ...readCount(scanner, names) });
  }
  if (powers.length === 0) scanner.fail("Start with a symbol, as in `a^2`.");
  return powers;
}

function readGroup(scanner: Scanner): string | undefined {
  if (!scanner.take(/^\(/)) return undefined;
  const symbols: string[] = [];
  for (let symbol; (symbol = scanner.take(SYMBOL));) symbols.push(symbol);
  if (symbols.length === 0 || symbols.length > LONGEST_GROUP || !scanner.take(/^\)/)) {
    scanner.fail(`Brackets hold up to ${LONGEST_GROUP} symbols with no powers, as in \`(ab)^2\`.`);
  }
  return symbols.join("");
}

function whyNoSymbol(sign: string): string {
  if ("({".includes(sign))
    return "Give each symbol its own power, with no brackets around symbols.";
  if (sign === "^") return "A power needs a symbol before it. Put a space between the two.";
  return `${quote(sign)} cannot stand here. Put a power with arithmetic in brackets, as in \`a^(2+1)\`.`;
}

function readCount(scanner: Scanner, names: Names): Pick<Power, "count" | "written"> {
  const at = scanner.next;
  const written = scanner.take(SUPERSCRIPTS)?.normalize("NFKC");
  if (written) {
    const inner = new Scanner(written);
    const term = attempt(() => readTerm(inner, names));
    if (term.ok && inner.done) return { count: term.value, written };
    scanner.fail(term.ok ? "This power cannot be read." : term.error.message, at);
  }
  if (!scanner.take(/^\^/)) return { count: { is: "number", value: 1n, at }, written: "" };
  const from = scanner.next;
  const letter = scanner.peek(/^\d+[a-z]/i)?.at(-1);
  if (letter && names === "letters") {
    scanner.fail(
      `Put this power in brackets, or a space before ${quote(letter)} if it is a symbol.`,
    );
  }
  let count = readFactor(scanner, names);
  if (letter && names.includes(letter)) {
    count = { is: "*", left: count, right: readFactor(scanner, names), at: from };
  }
  const text = scanner.text.slice(from, scanner.at);
  return { count, written: /^[({].*[)}]$/s.test(text) ? text.slice(1, -1) : text };
}
