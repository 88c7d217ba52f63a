// What runs in the grading threads: all work whose cost depends on what a user wrote.
import type { Notation } from "../../automata/notation";
import type { Solution, Variant } from "../../exercises/contract";
import { siteContext } from "../../exercises/grade";
import { checkProblemFile, type ProblemReading } from "../../exercises/problem-file/read";
import { kindNamed } from "../../exercises/registry";
import { withoutDefaults } from "../../exercises/without-defaults";
import { layOutMachines, layOutSolution } from "../work/grading/lay-out-machines";

export { checkForm, gradeAnswer, gradeIfQuick } from "../../exercises/grade";
export { inspectProblem } from "../../exercises/inspect";
export { knownMistakesIn, withKnownMistake } from "../../exercises/known-mistakes/learn";
export { readProblem } from "../../exercises/problem-file/read";
export { writeProblem } from "../../exercises/problem-file/write";
export { readGroups } from "../../formats/sheets/groups";
export { readRoster } from "../../formats/sheets/roster";
export { languagesOfSpecs } from "../work/practice/spec-languages";
export { answerLanguages } from "../grades/insight/answer-languages";
export { matchReadings, readForCopies, stockFor } from "../grades/copies/steps";
export { fillInFile } from "../grades/exports/fill-in-file";
export { checkProblem } from "../../exercises/publish";

interface Posed {
  readonly kind: string;
  readonly spec: unknown;
  readonly notation: Notation;
}

export function drawView({ kind, spec, notation }: Posed): Promise<unknown> {
  const { viewSchema, view } = kindNamed(kind);
  return layOutMachines(viewSchema, view(spec, notation), notation);
}

export function solve({ kind, spec, notation }: Posed): Promise<Solution<unknown>> {
  const { answerSchema, solve } = kindNamed(kind);
  return layOutSolution(answerSchema, solve(spec, siteContext(notation)), notation);
}

export function generate(input: Posed & { readonly seed: number }): Variant<unknown> | undefined {
  return kindNamed(input.kind).generate?.(input.spec, input.seed, siteContext(input.notation));
}

/** As `statecraft check` does. The warnings need KaTeX, which other tasks should not wait for. */
export async function checkImport(bytes: Uint8Array): Promise<ProblemReading> {
  return checkProblemFile(bytes, (await import("../../exercises/warnings")).problemWarnings);
}

export function ping(echo: string): string {
  return echo;
}

/** A spec as the author forms take it. */
export function openSpec({ kind, spec, notation }: Posed): Promise<Record<string, unknown>> {
  return layOutMachines(kindNamed(kind).specSchema, withoutDefaults(kind, spec), notation);
}
