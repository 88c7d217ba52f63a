import type { ReactNode } from "react";
import { LEFT_EDGE_NAMES } from "../../../text/turing-wording";
import { LEFT_EDGES, type LeftEdge, type TuringMachine } from "../../../turing/machine";
import { ConventionChoice, Conventions } from "../editor/conventions";
import { MachineEditor } from "../editor/machine-editor";
import type { MachineEditorProps } from "../editor/use-editor";
import { TURING_EDITOR } from "./editor-sort";

interface TuringEditorProps extends Omit<
  MachineEditorProps<TuringMachine>,
  "sort" | "deterministic"
> {
  /** A problem decides about the left edge, so there is no choice. */
  fixedEdge?: boolean;
}

export function TuringEditor({ fixedEdge, ...props }: TuringEditorProps): ReactNode {
  const { value, onChange } = props;
  const choose = (leftEdge: LeftEdge): void =>
    onChange({ ...value, machine: { ...value.machine, leftEdge } });
  return (
    <>
      <MachineEditor sort={TURING_EDITOR} deterministic {...props} />
      {!fixedEdge && (
        <Conventions>
          <ConventionChoice
            label="The tape"
            options={LEFT_EDGES}
            nameOf={(edge) => LEFT_EDGE_NAMES[edge]}
            value={value.machine.leftEdge}
            onChange={choose}
          />
        </Conventions>
      )}
    </>
  );
}
