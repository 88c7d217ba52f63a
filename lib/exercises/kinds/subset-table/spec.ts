import * as z from "zod";
import { subsetTable } from "../../../automata/determinize";
import type { Context, SpecIssue } from "../../contract";
import { columnIssues } from "../../worksheet/columns";
import { givenFields, givenIssues, issueIf, VARIANTS_HELP } from "../../worksheet/given";
import { machineRecipeSchema } from "../../variants/machines";
import { MOST_ROWS } from "./form";
import { sourceOf } from "./method";

export const specSchema = z.strictObject({
  ...givenFields,
  rows: z
    .enum(["reachable", "all"])
    .default("reachable")
    .describe("The reachable subsets, or the whole power set."),
  emptyRow: z
    .enum(["required", "optional"])
    .default("required")
    .describe("Whether ∅, the dead state, needs a row like any other set."),
  unreachableRows: z
    .enum(["marked", "unmarked"])
    .optional()
    .describe(
      "With all rows: whether students mark those that cannot be reached. By default they do.",
    ),
  construction: z
    .enum(["usual", "linz"])
    .optional()
    .describe(
      "Linz starts in {q0} with no closure, and takes the closure before and after each move.",
    ),
  variants: machineRecipeSchema.optional().describe(VARIANTS_HELP),
});

export type SubsetSpec = z.infer<typeof specSchema>;

export function checkSubsets(spec: SubsetSpec, context: Context): SpecIssue[] {
  const most = MOST_ROWS / 2;
  const { subsets, minimal } = spec.variants ?? {};
  const largest = (subsets ?? minimal)?.[1] ?? 0;
  return [
    ...issueIf(largest > most, ["variants"], `A table may have at most ${most} rows.`),
    ...givenIssues(spec, spec.rows === "all" ? Math.log2(most) : 30, (machine) => {
      const { length } = subsetTable(sourceOf(spec, machine, context), context).rows;
      const message = `The table would have ${length} rows, and may have at most ${most}.`;
      return [...issueIf(length > most, ["given"], message), ...columnIssues(machine)];
    }),
  ];
}
