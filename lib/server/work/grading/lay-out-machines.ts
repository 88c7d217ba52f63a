import type * as z from "zod";
import type { Notation } from "../../../automata/notation";
import { autoLayout } from "../../../drawing/auto-layout";
import { FINITE, type Drawing, type Sort } from "../../../drawing/sort";
import type { Solution } from "../../../exercises/contract";
import { mapMachines } from "../../../exercises/language/machines-in";

async function laidOut<D extends Drawing>(
  machine: D,
  notation: Notation,
  sort: Sort = FINITE,
): Promise<D> {
  return machine.layout ? machine : autoLayout(machine, notation, sort);
}

/** Gives each machine in a spec, a view or an answer a layout, so the browser needs no Graphviz. */
export async function layOutMachines<Value>(
  schema: z.ZodType,
  value: Value,
  notation: Notation,
): Promise<Value> {
  const pending: Promise<Drawing>[] = [];
  mapMachines(schema, value, (machine, sort) => pending.push(laidOut(machine, notation, sort)));
  const machines = await Promise.all(pending);
  return mapMachines(schema, value, () => machines.shift()) as Value;
}

export async function layOutSolution(
  answerSchema: z.ZodType,
  { answer, steps, ...rest }: Solution<unknown>,
  notation: Notation,
): Promise<Solution<unknown>> {
  return {
    ...rest,
    answer: await layOutMachines(answerSchema, answer, notation),
    steps: await Promise.all(
      steps.map(async (step) =>
        step.machine ? { ...step, machine: await laidOut(step.machine, notation) } : step,
      ),
    ),
  };
}
