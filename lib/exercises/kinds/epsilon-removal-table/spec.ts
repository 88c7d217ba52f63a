import * as z from "zod";
import type { SpecIssue } from "../../contract";
import { columnIssues } from "../../worksheet/columns";
import {
  givenFields,
  givenIssues,
  hasEpsilonMoves,
  issueIf,
  VARIANTS_HELP,
} from "../../worksheet/given";
import { machineRecipeSchema } from "../../variants/machines";

export const specSchema = z.strictObject({
  ...givenFields,
  convention: z
    .enum(["start", "closure"])
    .default("start")
    .describe("Who accepts when its closure does: only a start state, or every state."),
  variants: machineRecipeSchema.optional().describe(VARIANTS_HELP),
});

export type RemovalSpec = z.infer<typeof specSchema>;

export function checkRemoval(spec: RemovalSpec): SpecIssue[] {
  const { variants } = spec;
  return [
    ...issueIf(
      !!variants && !variants.epsilonMoves,
      ["variants"],
      'Ask for "epsilonMoves" to remove.',
    ),
    ...givenIssues(spec, 30, (machine) => [
      ...issueIf(!hasEpsilonMoves(machine), ["given"], "The machine has no ε-moves to remove."),
      ...columnIssues(machine),
    ]),
  ];
}

export function acceptingRule({ convention }: RemovalSpec): string {
  return convention === "start"
    ? "Accepting states stay accepting. A start state becomes accepting if its closure has an accepting state; no other state does."
    : "Every state whose closure has an accepting state becomes accepting.";
}
