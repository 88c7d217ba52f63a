import * as z from "zod";
import { machineSchema } from "../language/machine-schema";

/** What the view of each of these kinds has. Sentences are in the style of a note. */
export const methodViewSchema = z.object({
  machine: machineSchema,
  task: z.string(),
  instructions: z.array(z.string()),
});

export type MethodView = z.infer<typeof methodViewSchema>;

/** A column of moves. `symbol` stands for all the symbols that its label names. */
export const columnSchema = z.object({ label: z.string(), symbol: z.string() });

export type Column = z.infer<typeof columnSchema>;
