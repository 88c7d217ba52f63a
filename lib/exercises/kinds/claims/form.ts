import * as z from "zod";
import type { Defect } from "../../../automata/defect";
import type { Form } from "../../contract";
import { defectAt, isBlank, type NamedCell } from "../../worksheet/cells";
import { readSet } from "../../worksheet/set-text";
import { answerDefects, choiceSchema, reasonViewSchema } from "../../word-questions/view";
import { wordDefects } from "../../word-questions/word-text";

/** What refuting a claim takes. It follows from the claim's shape, never from its truth. */
const refutationSchema = z.union([
  z.object({ alphabet: z.array(z.string()), variables: z.boolean() }),
  z.object({ states: z.array(z.string()) }),
]);

const viewSchema = reasonViewSchema.extend({
  claims: z.array(z.object({ text: z.string(), refutation: refutationSchema.optional() })),
});

const replySchema = z.object({ choice: choiceSchema, counterexample: z.string().optional() });
const answerSchema = z.object({ claims: z.array(replySchema).max(100) });

export type Refutation = z.infer<typeof refutationSchema>;
export type Reply = z.infer<typeof replySchema>;
export type ClaimsView = z.infer<typeof viewSchema>;
export type ClaimsAnswer = z.infer<typeof answerSchema>;

export function claimCell(row: number): string {
  return `claims.${row}.choice`;
}

export function counterexampleCell(row: number): NamedCell {
  return { cell: `claims.${row}.counterexample`, name: `the counterexample to claim ${row + 1}` };
}

export function stateIn(text: string | undefined, states: readonly string[]): string | undefined {
  const reading = isBlank(text) ? undefined : readSet(text!, states);
  return reading?.ok && reading.set.length === 1 ? reading.set[0] : undefined;
}

/** Variables are capitals, and are read as letters in either case. */
export function lettersIn({ counterexample = "" }: Reply, variables: boolean): string {
  return variables ? counterexample.replace(/\\[a-z]+|[a-z]/g, upperIfLetter) : counterexample;
}

function upperIfLetter(text: string): string {
  return text.length === 1 ? text.toUpperCase() : text;
}

export const claimsForm: Form<ClaimsView, ClaimsAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ claims }) => ({ claims: claims.map(() => ({ choice: null })) }),
  validate: (view, { claims }) => [
    ...answerDefects({
      fits: claims.length <= view.claims.length,
      begun: claims.some(({ choice }) => choice !== null),
    }),
    ...claims.flatMap((reply, row) => {
      const refutation = view.claims[row]?.refutation;
      // Text left behind after a change of mind is kept, but it is neither shown nor read.
      if (!refutation || reply.choice !== false) return [];
      return counterexampleDefects(counterexampleCell(row), reply, refutation);
    }),
  ],
};

function counterexampleDefects(
  namedCell: NamedCell,
  reply: Reply,
  refutation: Refutation,
): Defect[] {
  if ("alphabet" in refutation) {
    return wordDefects(namedCell, lettersIn(reply, refutation.variables), refutation.alphabet);
  }
  const { counterexample: text } = reply;
  if (isBlank(text) || stateIn(text, refutation.states) !== undefined) return [];
  return [defectAt(namedCell, "unknown-state", "Give the name of one state of the machine.")];
}
