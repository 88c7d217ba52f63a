import { useId, type ReactNode } from "react";
import { LEFT_EDGE_NAMES } from "../../../text/turing-wording";
import { LEFT_EDGES, type LeftEdge, type TuringMachine } from "../../../turing/machine";
import { MachineEditor } from "../editor/machine-editor";
import type { MachineEditorProps } from "../editor/use-editor";
import { TURING_EDITOR } from "./editor-sort";
import styles from "./turing.module.css";

interface TuringEditorProps extends Omit<
  MachineEditorProps<TuringMachine>,
  "sort" | "deterministic"
> {
  /** A problem decides about the left edge, so there is no choice. */
  fixedEdge?: boolean;
}

export function TuringEditor({ fixedEdge, ...props }: TuringEditorProps): ReactNode {
  const { value, onChange } = props;
  const id = useId();
  const choose = (leftEdge: LeftEdge): void =>
    onChange({ ...value, machine: { ...value.machine, leftEdge } });
  return (
    <>
      <MachineEditor sort={TURING_EDITOR} deterministic {...props} />
      {!fixedEdge && (
        <p className={styles.edge}>
          <label htmlFor={id}>The tape</label>
          <select
            id={id}
            value={value.machine.leftEdge}
            onChange={({ target }) => choose(target.value as LeftEdge)}
          >
            {LEFT_EDGES.map((edge) => (
              <option key={edge} value={edge}>
                {LEFT_EDGE_NAMES[edge]}
              </option>
            ))}
          </select>
        </p>
      )}
    </>
  );
}
