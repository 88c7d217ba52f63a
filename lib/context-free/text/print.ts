import { DEFAULT_NOTATION, type Notation } from "../../automata/notation";
import { bodiesOf, variableNamer, type Grammar, type Rule } from "../grammar";
import { asVariable, isEmptySign } from "./signs";

export interface GrammarPrinter {
  symbol(symbol: string): string;
  /** A right side or a sentential form, with spaces only where symbols could run together. */
  form(symbols: readonly string[]): string;
  rule(rule: Rule): string;
}

const SPECIAL = /[\sA-Z|\\<⟨'"‘“∅→⟶⇒∣│]/u;
/** Without spaces, these would be read as the empty word, an arrow or a comment. */
const MISTAKABLE = /^(?:eps|epsilon|lambda)$|[-–—=]>|::=|\/\//;

export function grammarPrinter(
  grammar: Grammar,
  notation: Notation = DEFAULT_NOTATION,
): GrammarPrinter {
  const kept = grammar.variables.filter((name) => asVariable(name) === name);
  const fresh = variableNamer({ alphabet: [], variables: kept });
  const names = new Map(
    grammar.variables.map((name) => [
      name,
      asVariable(name) === name ? name : fresh(asVariable(name)),
    ]),
  );
  const empty = grammar.alphabet.includes(notation.emptyWord) ? "\\epsilon" : notation.emptyWord;
  const isSpaced = [...names.values()].some((name) => name.length > 1);
  const symbol = (name: string): string =>
    names.get(name) ?? (SPECIAL.test(name) || isEmptySign(name) ? `\\${name}` : name);
  const form = (symbols: readonly string[]): string => {
    if (symbols.length === 0) return empty;
    const shown = symbols.map(symbol);
    const joined = shown.join("");
    return isSpaced || MISTAKABLE.test(joined) || /[_₀-₉′’\\]/.test(joined)
      ? shown.join(" ")
      : joined;
  };
  return { symbol, form, rule: ([head, body]) => `${symbol(head)} → ${form(body)}` };
}

/** A line for each variable, the start first. `readGrammar` reads it back. */
export function printGrammar(grammar: Grammar, notation?: Notation): string {
  const print = grammarPrinter(grammar, notation);
  const bodies = bodiesOf(grammar);
  return [...new Set([grammar.start, ...grammar.variables])]
    .map((head) => {
      const right = bodies.get(head)!.map((body) => print.form(body));
      return `${print.symbol(head)} → ${right.join(" | ") || "∅"}`;
    })
    .join("\n");
}
