import * as z from "zod";
import { turingSchema } from "../../../formats/typed/turing-schema";
import type { Form } from "../../contract";
import { blanks, defectAt, isBlank, tableDefects, textsSchema } from "../../worksheet/cells";
import type { NamedCell } from "../../worksheet/cells";
import { readConfiguration } from "./text";

const viewSchema = z.object({
  task: z.string(),
  instructions: z.array(z.string()),
  machine: turingSchema,
  word: z.string(),
  /** One for the start, and one for each step. */
  rows: z.int(),
});

const answerSchema = z.object({
  configurations: textsSchema,
  accepted: z.boolean().nullable().default(null),
});

export type ConfigurationsView = z.infer<typeof viewSchema>;
export type ConfigurationsAnswer = z.infer<typeof answerSchema>;

export function stepCell(step: number): NamedCell {
  const name = step === 0 ? "the first configuration" : `the configuration after step ${step}`;
  return { cell: `configurations.${step}`, name };
}

export const configurationsForm: Form<ConfigurationsView, ConfigurationsAnswer> = {
  viewSchema,
  answerSchema,
  blank: ({ rows }) => ({ configurations: blanks(rows), accepted: null }),
  validate: ({ machine, rows }, { configurations }) => [
    ...tableDefects(configurations.length <= rows, configurations),
    ...configurations.slice(0, rows).flatMap((text, step) => {
      const reading = isBlank(text) ? {} : readConfiguration(text, machine);
      return "error" in reading
        ? [defectAt(stepCell(step), "bad-configuration", String(reading.error))]
        : [];
    }),
  ],
};
