import type { Step } from "../context-free/working";
import type { FoundTyped, Typed } from "../formats/typed/contract";
import { asChomsky, asGrammar, asPda } from "../languages/conversions";
import { outputOf } from "../languages/outputs";
import { nameOf } from "../languages/registry";
import { converted, worked, type Form, type Setting } from "./conversion";
import { CommandError } from "./exit";
import { languageOf, type Operand } from "./operand";

export type AnyForm = Form | "grammar" | "pda" | "cnf";

export interface Converted {
  readonly answer: ReturnType<typeof converted>["answer"] | { readonly typed: Typed };
  readonly steps: readonly Step[];
}

const MAKERS = { grammar: asGrammar, pda: asPda, cnf: asChomsky };

/** An operand of any type, in the form asked for. */
export function convertAny(
  found: Operand | FoundTyped,
  { to, steps }: { readonly to?: AnyForm; readonly steps?: boolean },
  setting: Setting,
): Converted {
  const { budget } = setting;
  if (to === "grammar" || to === "pda" || to === "cnf") {
    const made = MAKERS[to](languageOf(found, setting, budget), budget);
    return { answer: { typed: made.result }, steps: made.steps };
  }
  const finite = steps ? worked : converted;
  if (!("typed" in found)) return finite(found, to, setting);
  const { typed } = found;
  if (to === undefined) return { answer: { typed }, steps: [] };
  const regular = outputOf(typed.type).asMachine?.(typed, budget);
  if (!regular) {
    throw new CommandError(
      `This is ${nameOf(typed)}, whose language need not be regular. ` +
        `--to ${to} takes a finite automaton, a regex, or a right-linear or left-linear grammar.`,
    );
  }
  const rest = finite({ format: "json", machine: regular.result, warnings: [] }, to, setting);
  return { answer: rest.answer, steps: [...regular.steps, ...rest.steps] };
}
