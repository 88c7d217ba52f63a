import * as z from "zod";
import { MachineError } from "../../automata/validate";
import type { Grammar } from "../../context-free/grammar";
import { readGrammar } from "../../context-free/text/read";
import { pdaSchema } from "../../formats/typed/pda-schema";
import { machineSchema } from "../language/machine-schema";

/** Every answer to a published problem is compared with the key at least this far. */
export const LEAST_CHECKED = 15;
/** In characters. It is read again on every keystroke. */
export const LONGEST_GRAMMAR = 20_000;

/** A language as students are given it. */
export const shownSchema = z.union([
  z.object({ grammar: z.string() }),
  z.object({ pda: pdaSchema }),
  z.object({ machine: machineSchema }),
  z.object({ regex: z.string() }),
]);

export type Shown = z.infer<typeof shownSchema>;

/** Throws `MachineError`, so it is for text that has been checked. */
export function grammarIn(text: string, alphabet?: readonly string[]): Grammar {
  const reading = readGrammar(text, { alphabet });
  if (!reading.ok) throw new MachineError([...reading.defects]);
  return reading.grammar;
}
