// Version 1 of the JSON in links and in the tab's storage. Links that people have must always open.
import * as z from "zod";
import { DIALECTS, EMPTY_WORD_SIGNS, SET_BRACKETS, UNION_SIGNS } from "../../../automata/notation";
import { drawnMachineSchema } from "../../../exercises/language/machine-schema";
import { NO_MACHINE, type Slot, type Work } from "./work";

/** A drawing may be unfinished, but the editor needs its names to be distinct and known. */
const drawingSchema = drawnMachineSchema.refine(({ states, start, accept, transitions }) => {
  const known = new Set(states);
  const named = [...start, ...accept, ...transitions.flatMap(([from, , to]) => [from, to])];
  return known.size === states.length && named.every((name) => known.has(name));
});

const slotSchema = z
  .object({
    sort: z.enum(["machine", "regex"]),
    machine: drawingSchema.optional(),
    unreadText: z.string().optional(),
    regex: z.string().default(""),
    alphabet: z.string().default(""),
  })
  .transform(({ machine = NO_MACHINE, unreadText, ...rest }): Slot => ({
    ...rest,
    drawing: unreadText === undefined ? { machine } : { machine, unreadText },
  }));

const workSchema = z.object({
  notation: z.object({
    dialect: z.enum(DIALECTS),
    emptyWord: z.enum(EMPTY_WORD_SIGNS),
    setBrackets: z.enum(SET_BRACKETS),
    unionSign: z.enum(UNION_SIGNS).optional(),
  }),
  A: slotSchema,
  B: slotSchema,
});

/** With `"shown"`, the half of each slot that is out of sight is left out. */
export function writeWork({ notation, A, B }: Work, what: "all" | "shown"): string {
  const slot = ({ sort, drawing, regex, alphabet }: Slot): object => ({
    sort,
    ...((what === "all" || sort === "machine") && drawing),
    ...((what === "all" || sort === "regex") && { regex, alphabet }),
  });
  return JSON.stringify({ notation, A: slot(A), B: slot(B) });
}

export function readWork(text: string): Work | undefined {
  try {
    return workSchema.safeParse(JSON.parse(text)).data;
  } catch {
    return undefined;
  }
}
