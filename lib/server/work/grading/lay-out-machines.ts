import type * as z from "zod";
import type { Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { autoLayout } from "../../../drawing/auto-layout";
import type { Solution } from "../../../exercises/contract";
import { machinesIn, mapMachines } from "../../../exercises/language/machines-in";

async function laidOut(machine: Machine, notation: Notation): Promise<Machine> {
  return machine.layout ? machine : autoLayout(machine, notation);
}

/** Gives each machine in a spec, a view or an answer a layout, so the browser needs no Graphviz. */
export async function layOutMachines<Value>(
  schema: z.ZodType,
  value: Value,
  notation: Notation,
): Promise<Value> {
  const machines = await Promise.all(
    machinesIn(schema, value).map((machine) => laidOut(machine, notation)),
  );
  return mapMachines(schema, value, () => machines.shift()) as Value;
}

export async function layOutSolution(
  answerSchema: z.ZodType,
  { answer, steps }: Solution<unknown>,
  notation: Notation,
): Promise<Solution<unknown>> {
  return {
    answer: await layOutMachines(answerSchema, answer, notation),
    steps: await Promise.all(
      steps.map(async (step) =>
        step.machine ? { ...step, machine: await laidOut(step.machine, notation) } : step,
      ),
    ),
  };
}
