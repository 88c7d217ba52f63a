import * as z from "zod";
import type { Defect } from "../../../automata/defect";
import type { Notation } from "../../../automata/notation";
import type { SententialForm } from "../../../context-free/derivation";
import type { Grammar } from "../../../context-free/grammar";
import { grammarPrinter } from "../../../context-free/text/print";
import { readForm } from "../../../context-free/text/read-form";
import { grammarIn } from "../../context-free/shown";
import type { Form } from "../../contract";
import { blanks, defectAt, isBlank, type NamedCell } from "../../worksheet/cells";
import { answerDefects } from "../../word-questions/view";

export const ASKS = ["leftmost", "rightmost", "two-trees"] as const;
export const MOST_STEPS = 80;
const MOST_SYMBOLS = 100;
const LONGEST_TEXT = 10_000;

const viewSchema = z.object({
  task: z.string(),
  instructions: z.array(z.string()),
  grammar: z.string(),
  ask: z.enum(ASKS),
  /** It is missing where students find a word with two trees themselves. */
  word: z.string().optional(),
});

/** A parse tree is given as its leftmost derivation. */
const answerSchema = z.object({ derivations: z.array(z.string()).max(2) });

export type DerivationView = z.infer<typeof viewSchema>;
export type DerivationAnswer = z.infer<typeof answerSchema>;

export function cellsOf(ask: DerivationView["ask"]): NamedCell[] {
  const names = ask === "two-trees" ? ["the first tree", "the second tree"] : ["the derivation"];
  return names.map((name, i) => ({ cell: `derivations.${i}`, name }));
}

/** Forms stand on lines of their own, or have arrows between them. The start may be left out. */
export function readDerivation(
  text: string,
  grammar: Grammar,
): { forms: SententialForm[] } | { error: string } {
  if (text.length > LONGEST_TEXT) return { error: "This may have at most 10,000 characters." };
  const names = [...grammar.alphabet, ...grammar.variables].join("");
  const typedArrows = !/[=-]/.test(names) || !grammar.alphabet.includes(">");
  const pieces = text
    .split(typedArrows ? /[\n⇒⟹→]|==?>|->/u : /[\n⇒⟹]/u)
    .filter((piece) => !isBlank(piece));
  if (pieces.length > MOST_STEPS + 1)
    return { error: `This may have at most ${MOST_STEPS} steps.` };
  const forms: SententialForm[] = [];
  for (const piece of pieces) {
    const reading = readForm(piece, grammar);
    if (!reading.ok) return { error: reading.message };
    if (reading.form.length > MOST_SYMBOLS)
      return { error: `A step may give at most ${MOST_SYMBOLS} symbols.` };
    forms.push(reading.form);
  }
  const hasStart = forms[0]?.length === 1 && forms[0][0] === grammar.start;
  return { forms: hasStart ? forms : [[grammar.start], ...forms] };
}

export function writeDerivation(
  forms: readonly SententialForm[],
  grammar: Grammar,
  notation: Notation,
): string {
  const print = grammarPrinter(grammar, notation);
  return forms.map((form) => print.form(form)).join("\n⇒ ");
}

export const derivationForm: Form<DerivationView, DerivationAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ ask }) => ({ derivations: blanks(cellsOf(ask).length) }),
  validate(view, { derivations }) {
    const grammar = grammarIn(view.grammar);
    const cells = cellsOf(view.ask);
    return [
      ...answerDefects({
        fits: derivations.length <= cells.length,
        begun: !derivations.every(isBlank),
      }),
      ...cells.flatMap((namedCell, i): Defect[] => {
        const reading = readDerivation(derivations[i] ?? "", grammar);
        return "error" in reading ? [defectAt(namedCell, "bad-derivation", reading.error)] : [];
      }),
    ];
  },
};
