import * as z from "zod";
import type { SpecIssue } from "../contract";
import type { Random } from "./random";

export const parameterRecipeSchema = z.strictObject({
  parameters: z
    .record(z.string().regex(/^[A-Za-z]\w*$/), z.array(z.string().max(200)).min(1))
    .describe(
      "Values for the {{name}} placeholders of the statement, typed languages and examples.",
    ),
});

type Recipe = z.infer<typeof parameterRecipeSchema>;
export type Values = Record<string, string>;

export function drawParameters({ parameters }: Recipe, random: Random): Values {
  // In order of name, since a database may store the fields in any order.
  const choices = Object.entries(parameters).sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(choices.map(([name, values]) => [name, random.pick(values)]));
}

export function combinationsOf({ parameters }: Recipe): Values[] {
  return Object.entries(parameters).reduce<Values[]>(
    (sofar, [name, values]) => sofar.flatMap((some) => values.map((v) => ({ ...some, [name]: v }))),
    [{}],
  );
}

/** Tries every combination, so that no student can draw a broken one. */
export function parameterIssues(
  recipe: Recipe,
  most: number,
  check: (values: Values) => SpecIssue[],
): SpecIssue[] {
  const count = Object.values(recipe.parameters).reduce((all, { length }) => all * length, 1);
  if (count > most) {
    const message = `The parameters have ${count} combinations, but may have at most ${most}.`;
    return [{ path: ["variants"], message }];
  }
  for (const values of combinationsOf(recipe)) {
    const issues = check(values);
    if (issues.length === 0) continue;
    const when = Object.entries(values).map(([name, value]) => `${name} = ${value}`);
    return issues.map(({ path, message }) => ({
      path,
      message: `With ${when.join(", ")}: ${message}`,
    }));
  }
  return [];
}
