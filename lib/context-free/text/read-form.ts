import { quote } from "../../automata/defect-list";
import type { SententialForm } from "../derivation";
import type { Grammar } from "../grammar";
import { grammarPrinter } from "./print";
import { tokensOf } from "./symbols";

export type FormReading =
  | { readonly ok: true; readonly form: SententialForm }
  | { readonly ok: false; readonly message: string; readonly position: number };

/** Reads a line of a derivation, such as `aSb`, in the symbols of a grammar. */
export function readForm(text: string, grammar: Grammar): FormReading {
  const print = grammarPrinter(grammar);
  const variables = new Map(grammar.variables.map((name) => [print.symbol(name), name]));
  const alphabet = new Set(grammar.alphabet);
  const vocabulary = { defined: new Set(variables.keys()), alphabet, warn: () => undefined };
  const form: string[] = [];
  for (const { kind, text: name, position } of tokensOf({ text, position: 0 }, vocabulary)) {
    if (kind === "nothing") continue;
    const symbol = kind === "variable" ? variables.get(name) : alphabet.has(name) && name;
    if (symbol) form.push(symbol);
    else return { ok: false, message: `${quote(name)} is not a symbol of the grammar.`, position };
  }
  return { ok: true, form };
}
