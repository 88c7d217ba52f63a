import type { Drawing } from "../../../../drawing/sort";
import type { Editor } from "../use-editor";

const MOST_STATES = 2000;

/** A machine that was read or pasted, as this editor can hold it. A fixed alphabet stays. */
export function adopt<D extends Drawing>(
  found: D,
  { machine, fixedAlphabet }: Pick<Editor, "machine" | "fixedAlphabet">,
): { machine: D } | { error: string } {
  if (found.states.length > MOST_STATES) {
    const [has, most] = [found.states.length, MOST_STATES].map((n) => n.toLocaleString("en-US"));
    return { error: `That makes ${has} states, and the editor takes at most ${most}.` };
  }
  return { machine: fixedAlphabet ? { ...found, alphabet: machine.alphabet } : found };
}
