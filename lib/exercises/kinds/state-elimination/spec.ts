import * as z from "zod";
import { isEmpty } from "../../../automata/language";
import type { SpecIssue } from "../../contract";
import { givenFields, givenIssues, issueIf, VARIANTS_HELP } from "../../worksheet/given";
import { machineRecipeSchema } from "../../variants/machines";

export const specSchema = z.strictObject({
  ...givenFields,
  variants: machineRecipeSchema.pick({ states: true }).optional().describe(VARIANTS_HELP),
});

export type EliminationSpec = z.infer<typeof specSchema>;

export function checkElimination(spec: EliminationSpec): SpecIssue[] {
  return givenIssues(spec, 8, (machine) =>
    issueIf(isEmpty(machine), ["given"], "The machine accepts no word, so no label would be left."),
  );
}
