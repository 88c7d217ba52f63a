import { kindNamed } from "../../../exercises/registry";

/** For each problem, names for the languages of its givens and keys. */
export function languagesOfSpecs(problems: readonly { kind: string; spec: unknown }[]): string[][] {
  return problems.map(({ kind, spec }) => kindNamed(kind).languageKeys(spec));
}
