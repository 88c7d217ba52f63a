import { eraseKind, type AnyKind } from "./erase";
import { constructKind } from "./kinds/construct/kind";
import { closureKind } from "./kinds/closure/kind";
import { distinguishingKind } from "./kinds/distinguishing-table/kind";
import { removalKind } from "./kinds/epsilon-removal-table/kind";
import { kleeneKind } from "./kinds/kleene-table/kind";
import { eliminationKind } from "./kinds/state-elimination/kind";
import { subsetKind } from "./kinds/subset-table/kind";
import { traceKind } from "./kinds/trace/kind";
import { wordsKind } from "./kinds/words/kind";
import { claimsKind } from "./kinds/claims/kind";
import { lowerBoundKind } from "./kinds/lower-bound/kind";
import { pumpingKind } from "./kinds/pumping/kind";
import { contextFreeKind } from "./kinds/context-free/kind";
import { derivationKind } from "./kinds/derivation/kind";
import { cykKind } from "./kinds/cyk/kind";
import { contextFreePumpingKind } from "./kinds/context-free-pumping/kind";
import { turingKind } from "./kinds/turing/kind";
import { configurationsKind } from "./kinds/configurations/kind";
import { writtenKind } from "./kinds/written/kind";

export type { AnyKind } from "./erase";

/** Stored with each result. Raise it with any change that can alter a mark. */
export const GRADER_VERSION = 2;

/** In the order of the "New problem" page. The two lists in lib/ui/kinds must have each name. */
const KINDS = {
  construct: eraseKind(constructKind),
  "subset-table": eraseKind(subsetKind),
  closure: eraseKind(closureKind),
  "epsilon-removal-table": eraseKind(removalKind),
  trace: eraseKind(traceKind),
  "kleene-table": eraseKind(kleeneKind),
  "state-elimination": eraseKind(eliminationKind),
  "distinguishing-table": eraseKind(distinguishingKind),
  words: eraseKind(wordsKind),
  claims: eraseKind(claimsKind),
  "lower-bound": eraseKind(lowerBoundKind),
  pumping: eraseKind(pumpingKind),
  "context-free": eraseKind(contextFreeKind),
  derivation: eraseKind(derivationKind),
  cyk: eraseKind(cykKind),
  "context-free-pumping": eraseKind(contextFreePumpingKind),
  turing: eraseKind(turingKind),
  configurations: eraseKind(configurationsKind),
  written: eraseKind(writtenKind),
};

export type KindName = keyof typeof KINDS;

export const KIND_NAMES = Object.keys(KINDS) as [KindName, ...KindName[]];

function isKindName(name: string): name is KindName {
  return Object.hasOwn(KINDS, name);
}

export function kindLabel(name: string): string {
  return isKindName(name) ? KINDS[name].label : name;
}

/** What a stored problem asks students to do, for lists. */
export function taskLabel({ kind, spec }: { kind: string; spec: unknown }): string {
  const fields = (spec ?? {}) as Record<string, unknown>;
  return (isKindName(kind) && KINDS[kind].taskOf(fields)) || kindLabel(kind);
}

export function kindNamed(name: string): AnyKind {
  if (!isKindName(name)) throw new Error(`There is no kind of exercise named "${name}".`);
  return KINDS[name];
}

export function isGroupedByLanguage(name: string): boolean {
  return kindNamed(name).grouping !== "identical";
}
