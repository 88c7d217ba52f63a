import * as z from "zod";
import { layoutSchema } from "../json/layout-schema";
import { ACCEPT_BY, type Pda } from "../../context-free/pda";
import { cleanPda } from "../../context-free/validate-pda";

const names = z.array(z.string());

const shape = z.object({
  type: z.literal("pda"),
  alphabet: names.default([]),
  states: names,
  start: names,
  accept: names,
  stackStart: names.default([]),
  acceptBy: z.enum(ACCEPT_BY).default("state"),
  transitions: z.array(
    z.object({ from: z.string(), read: z.string(), pop: names, push: names, to: z.string() }),
  ),
  layout: layoutSchema.optional().catch(undefined),
});

export const PDA_TITLE = "Pushdown automaton";

/** The shape alone, which an unfinished machine has too. Repeats and an unknown layout are dropped. */
export const pdaSchema: z.ZodType<Pda> = (shape as z.ZodType<Pda>)
  .overwrite(cleanPda)
  .meta({ title: PDA_TITLE });
