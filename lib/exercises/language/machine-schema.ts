import * as z from "zod";
import { readLayout } from "../../automata/layout";
import { layoutSchema } from "../../formats/json/layout-schema";
import { EPSILON, type Machine, type Transition } from "../../automata/machine";
import { isSymbol } from "../../automata/symbols";

const names = z.array(z.string());

const shape = z.object({
  alphabet: names,
  states: names,
  start: names,
  accept: names,
  transitions: z.array(z.tuple([z.string(), z.string(), z.string()])),
  layout: layoutSchema.optional().catch(undefined),
});

/**
 * The shape of machine JSON, which an unfinished machine has too. Repeats and an unknown layout
 * are dropped. A problem file may give a table wherever a spec has this schema.
 */
export const machineSchema: z.ZodType<Machine> = (shape as z.ZodType<Machine>)
  .overwrite(tidy)
  .meta({ title: "Machine" });

/** A student's machine. The problem's alphabet rules, so its own is made to cover its moves. */
export const drawnMachineSchema: z.ZodType<Machine> = (
  shape.extend({ alphabet: names.default([]) }) as z.ZodType<Machine>
).overwrite((machine) => {
  const used = machine.transitions.map(([, symbol]) => symbol).filter(isSymbol);
  const declared = machine.alphabet.filter((symbol) => symbol !== EPSILON);
  return tidy({ ...machine, alphabet: [...declared, ...used] });
});

function tidy(machine: Machine): Machine {
  const layout = readLayout(machine.layout, machine.states);
  const seen = new Set<string>();
  const isFirst = (move: Transition): boolean => seen.size < seen.add(move.join("\0")).size;
  return {
    alphabet: [...new Set(machine.alphabet)],
    states: machine.states,
    start: [...new Set(machine.start)],
    accept: [...new Set(machine.accept)],
    transitions: machine.transitions.filter(isFirst),
    ...(layout && { layout }),
  };
}
