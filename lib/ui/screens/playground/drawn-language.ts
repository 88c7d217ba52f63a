import type { Defect } from "../../../automata/defect";
import type { EditorValue } from "../../machines/editor/value";
import type { Obstacle } from "../../machines/simulator/subject";

/** The machine in an editor, once nothing is wrong with it. */
export function drawnLanguage<D>(
  { machine, unreadText }: EditorValue<D>,
  defectsOf: (machine: D) => readonly Defect[],
): D | Obstacle {
  if (unreadText !== undefined) {
    return { obstacle: "Its text view holds text that cannot be read yet." };
  }
  const [defect] = defectsOf(machine);
  return defect ? { obstacle: defect.message } : machine;
}
