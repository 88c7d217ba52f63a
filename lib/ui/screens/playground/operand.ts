import type { Machine } from "../../../automata/machine";
import type { Source } from "../../../exercises/language/source";
import { subjectOf, type Obstacle } from "../../machines/simulator/subject";
import { isTypedSort, typedSort } from "./typed-sorts";
import { sourceOf, typedAlphabet, type SlotName, type Work } from "./work";

/** A slot whose language is defined. */
export interface Operand {
  readonly name: SlotName;
  readonly source: Source;
  readonly machine: Machine;
}

/** The slots, or what is wrong with the first that cannot be used. */
export function operandsOf(work: Work, names: readonly SlotName[]): Operand[] | Obstacle {
  const operands: Operand[] = [];
  for (const name of names) {
    const slot = work[name];
    if (isTypedSort(slot.sort)) {
      return {
        obstacle: `This needs a finite automaton or an expression, but ${name} is ${typedSort(slot.sort).name}.`,
      };
    }
    const source = sourceOf(slot);
    const notReady = (reason: string): Obstacle => ({
      obstacle: `${name} is not ready. ${reason}`,
    });
    const { symbols, error } = typedAlphabet(slot.sort === "regex" ? slot.alphabet : "");
    if (error) return notReady("Its alphabet cannot be read.");
    if (slot.sort === "machine" && slot.drawing.unreadText !== undefined) {
      return notReady("Its text view holds text that cannot be read yet.");
    }
    const subject = subjectOf(source, work.notation.dialect, symbols);
    if ("obstacle" in subject) return notReady(subject.obstacle);
    operands.push({ name, source, machine: subject.machine });
  }
  return operands;
}
