import { eraseKind, type AnyKind } from "./erase";
import { isKindName, type KindName } from "./forms";
import { constructKind } from "./kinds/construct/kind";

export type { AnyKind } from "./erase";
export { isKindName, KIND_NAMES, type KindName } from "./forms";

/** Stored with each result. Raise it with any change that can alter a mark. */
export const GRADER_VERSION = 1;

const KINDS: Record<KindName, AnyKind> = {
  construct: eraseKind(constructKind),
};

export function kindNamed(name: string): AnyKind {
  if (!isKindName(name)) throw new Error(`There is no kind of exercise named "${name}".`);
  return KINDS[name];
}
