// Version 1 of the JSON in links and in the tab's storage. Links that people have must always open.
import * as z from "zod";
import {
  BOOKS,
  DIALECTS,
  EMPTY_WORD_SIGNS,
  SET_BRACKETS,
  UNION_SIGNS,
} from "../../../automata/notation";
import { drawnMachineSchema } from "../../../exercises/language/machine-schema";
import { isDrawable } from "../../../drawing/drawable";
import { isTypedSort, TYPED_SORT_NAMES, typedSort } from "./typed-sorts";
import { NO_MACHINE, type Slot, type Work } from "./work";

const typedSchema = z.object(
  Object.fromEntries(TYPED_SORT_NAMES.map((name) => [name, typedSort(name).schema.optional()])),
);

const slotSchema = z
  .object({
    sort: z.enum(["machine", "regex", ...TYPED_SORT_NAMES]),
    machine: drawnMachineSchema.refine((machine) => isDrawable(machine)).optional(),
    unreadText: z.string().optional(),
    regex: z.string().default(""),
    alphabet: z.string().default(""),
    typed: typedSchema.optional(),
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
    book: z.enum(BOOKS).optional(),
    unionSign: z.enum(UNION_SIGNS).optional(),
  }),
  A: slotSchema,
  B: slotSchema,
});

/** With `"shown"`, what each slot holds out of sight is left out. */
export function writeWork({ notation, A, B }: Work, what: "all" | "shown"): string {
  const slot = ({ sort, drawing, regex, alphabet, typed }: Slot): object => ({
    sort,
    ...((what === "all" || sort === "machine") && drawing),
    ...((what === "all" || sort === "regex") && { regex, alphabet }),
    ...(what === "all" ? { typed } : isTypedSort(sort) && { typed: { [sort]: typed?.[sort] } }),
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
