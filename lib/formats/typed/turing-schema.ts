import * as z from "zod";
import { DIRECTIONS, LEFT_EDGES, type TuringMachine } from "../../turing/machine";
import { cleanTuring } from "../../turing/validate";
import { layoutSchema } from "../json/layout-schema";

const names = z.array(z.string());

const shape = z.object({
  type: z.literal("turing"),
  alphabet: names.default([]),
  states: names,
  start: names,
  accept: names,
  reject: names.default([]),
  leftEdge: z.enum(LEFT_EDGES).default("none"),
  transitions: z.array(
    z.object({
      from: z.string(),
      read: names,
      write: names,
      move: z.array(z.enum(DIRECTIONS)),
      to: z.string(),
    }),
  ),
  layout: layoutSchema.optional().catch(undefined),
});

export const TURING_TITLE = "Turing machine";

/** The shape alone, which an unfinished machine has too. Repeats and an unknown layout are dropped. */
export const turingSchema: z.ZodType<TuringMachine> = (shape as z.ZodType<TuringMachine>)
  .overwrite(cleanTuring)
  .meta({ title: TURING_TITLE });
