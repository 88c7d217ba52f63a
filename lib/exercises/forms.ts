import { eraseForm, type AnyForm } from "./erase";
import { constructForm } from "./kinds/construct/form";
import { closureForm } from "./kinds/closure/form";
import { distinguishingForm } from "./kinds/distinguishing-table/form";
import { removalForm } from "./kinds/epsilon-removal-table/form";
import { kleeneForm } from "./kinds/kleene-table/form";
import { eliminationForm } from "./kinds/state-elimination/form";
import { subsetForm } from "./kinds/subset-table/form";
import { traceForm } from "./kinds/trace/form";
import { wordsForm } from "./kinds/words/form";
import { claimsForm } from "./kinds/claims/form";
import { lowerBoundForm } from "./kinds/lower-bound/form";
import { pumpingForm } from "./kinds/pumping/form";
import { writtenForm } from "./kinds/written/form";

const FORMS = {
  construct: eraseForm(constructForm),
  "subset-table": eraseForm(subsetForm),
  closure: eraseForm(closureForm),
  "epsilon-removal-table": eraseForm(removalForm),
  trace: eraseForm(traceForm),
  "kleene-table": eraseForm(kleeneForm),
  "state-elimination": eraseForm(eliminationForm),
  "distinguishing-table": eraseForm(distinguishingForm),
  words: eraseForm(wordsForm),
  claims: eraseForm(claimsForm),
  "lower-bound": eraseForm(lowerBoundForm),
  pumping: eraseForm(pumpingForm),
  written: eraseForm(writtenForm),
};

export type KindName = keyof typeof FORMS;

export const KIND_NAMES = Object.keys(FORMS) as [KindName, ...KindName[]];

export function isKindName(name: string): name is KindName {
  return Object.hasOwn(FORMS, name);
}

/** The half of a kind that is safe in the browser. */
export function formNamed(name: string): AnyForm {
  if (!isKindName(name)) throw new Error(`There is no kind of exercise named "${name}".`);
  return FORMS[name];
}
