import type { ReactNode } from "react";
import type { Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { MachineDiagram } from "../../machines/diagram/machine-diagram";
import { MachineTable } from "../../machines/diagram/machine-table";
import { Enlargeable } from "./enlargeable";
import styles from "./given-machine.module.css";

interface GivenMachineProps {
  machine: Machine;
  label: string;
  notation: Notation;
}

/** A machine as a textbook shows it: the diagram, and its table. */
export function GivenMachine({ machine, label, notation }: GivenMachineProps): ReactNode {
  return (
    <figure className={styles.given} aria-label={label}>
      <Enlargeable label={label}>
        <MachineDiagram machine={machine} label={`${label}, as a diagram`} notation={notation} />
      </Enlargeable>
      <details open={machine.states.length <= 6}>
        <summary>Transition table</summary>
        <MachineTable machine={machine} label={`${label}, as a table`} notation={notation} />
      </details>
    </figure>
  );
}
