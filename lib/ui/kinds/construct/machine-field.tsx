import type { ReactNode } from "react";
import type { Machine } from "../../../automata/machine";
import { MachineEditor } from "../../machines/editor/machine-editor";
import type { MachineEditorProps } from "../../machines/editor/use-editor";
import { FINITE_EDITOR } from "../../machines/finite/editor-sort";

export default function MachineField(
  props: Omit<MachineEditorProps<Machine, string>, "sort" | "fixedAlphabet">,
): ReactNode {
  return <MachineEditor {...props} sort={FINITE_EDITOR} fixedAlphabet />;
}
