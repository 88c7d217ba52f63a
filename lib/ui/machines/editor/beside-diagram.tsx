import { useDeferredValue, useMemo, type ReactNode } from "react";
import { MachineDiagram } from "../diagram/machine-diagram";
import { classNames } from "../../primitives/class-names";
import styles from "./beside-diagram.module.css";
import { useEditor } from "./use-editor";

/** Past this the picture is too small to help, and redrawing it would slow typing. */
const MOST_STATES = 120;
/** With more columns than this, a table needs the whole width. */
const MOST_SYMBOLS = 3;

/** A view with the diagram beside it, or below it where there is no room. */
export function BesideDiagram({ children }: { children: ReactNode }): ReactNode {
  const { machine, sort, notation, highlight, defects } = useEditor();
  const picture = useMemo(
    () =>
      machine.states.length > MOST_STATES ? (
        <p>The Diagram view shows all {machine.states.length} states.</p>
      ) : (
        <MachineDiagram
          label="Diagram of this machine"
          {...{ machine, sort, notation, highlight, defects }}
        />
      ),
    [machine, sort, notation, highlight, defects],
  );
  return (
    <div className={styles.pair}>
      <div
        className={classNames(styles.view, machine.alphabet.length > MOST_SYMBOLS && styles.wide)}
      >
        {children}
      </div>
      <div className={styles.picture}>{useDeferredValue(picture)}</div>
    </div>
  );
}
