import * as z from "zod";
import { machineSchema } from "../../language/machine-schema";
import { LONGEST_TEXT } from "./form";

const rowSchema = z.strictObject({
  title: z.string().trim().min(1).max(200).describe("Students see this from the start."),
  points: z.number().min(0.25).max(100).describe("The row's weight in the mark."),
  details: z
    .string()
    .trim()
    .max(2000)
    .optional()
    .describe("What earns the points. Students see it only with the solution."),
});

export const specSchema = z.strictObject({
  given: z.strictObject({ machine: machineSchema }).optional().describe("A machine to show."),
  rubric: z.array(rowSchema).min(1).max(20).describe("The rows that staff mark by."),
  modelAnswer: z
    .string()
    .trim()
    .min(1)
    .max(LONGEST_TEXT)
    .describe("Markdown, with maths between $ signs. Students see it only as the solution."),
});

export type WrittenSpec = z.infer<typeof specSchema>;
