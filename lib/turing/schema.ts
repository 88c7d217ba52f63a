import * as z from "zod";
import { readLayout } from "../automata/layout";
import { DIRECTIONS, LEFT_EDGES, moveKey, type TuringMachine } from "./machine";

const names = z.array(z.string());

const layoutSchema = z.object({
  states: z.array(z.object({ name: z.string(), x: z.number(), y: z.number() })),
  edges: z.array(z.object({ from: z.string(), to: z.string(), bend: z.number() })).optional(),
});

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
  .overwrite(tidy)
  .meta({ title: TURING_TITLE });

function tidy({ layout: given, ...machine }: TuringMachine): TuringMachine {
  const layout = readLayout(given, machine.states);
  return {
    ...machine,
    alphabet: [...new Set(machine.alphabet)],
    start: [...new Set(machine.start)],
    accept: [...new Set(machine.accept)],
    reject: [...new Set(machine.reject)],
    transitions: [...new Map(machine.transitions.map((move) => [moveKey(move), move])).values()],
    ...(layout && { layout }),
  };
}
