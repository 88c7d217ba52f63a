// What runs in the grading threads: all work whose cost depends on what a user wrote.
import type { Notation } from "../../automata/notation";
import type { Solution, Variant } from "../../exercises/contract";
import { siteContext } from "../../exercises/grade";
import { kindNamed } from "../../exercises/registry";
import { layOutMachines } from "./lay-out-machines";

export { gradeAnswer, gradeIfQuick } from "../../exercises/grade";
export { checkProblem } from "../../exercises/publish";

interface Posed {
  readonly kind: string;
  readonly spec: unknown;
  readonly notation: Notation;
}

export function drawView({ kind, spec, notation }: Posed): Promise<unknown> {
  return layOutMachines(kindNamed(kind).view(spec, notation), notation);
}

export function solve({ kind, spec, notation }: Posed): Promise<Solution<unknown>> {
  return layOutMachines(kindNamed(kind).solve(spec, siteContext(notation)), notation);
}

export function generate(input: Posed & { readonly seed: number }): Variant<unknown> | undefined {
  return kindNamed(input.kind).generate?.(input.spec, input.seed, siteContext(input.notation));
}

export function ping(echo: string): string {
  return echo;
}
