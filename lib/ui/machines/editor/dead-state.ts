import type { Machine } from "../../../automata/machine";
import { addDeadState } from "../../../drawing/transition-edits";
import type { Editor } from "./use-editor";

export function completeWithDeadState(editor: Editor, machine: Machine = editor.machine): void {
  const completed = addDeadState(machine);
  if (!completed) {
    editor.notify({ tone: "info", title: "No move is missing, so no dead state is needed." });
  } else {
    editor.commit(() => completed.machine, `Sent every missing move to ${completed.dead}.`);
  }
}
