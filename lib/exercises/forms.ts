import { eraseForm, type AnyForm } from "./erase";
import { constructForm } from "./kinds/construct/form";

const FORMS = {
  construct: eraseForm(constructForm),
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
