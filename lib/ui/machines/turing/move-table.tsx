import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { showTapeSymbol } from "../../../drawing/turing-labels";
import type { TuringMachine, TuringMove } from "../../../turing/machine";
import table from "../diagram/machine-table.module.css";
import styles from "./turing.module.css";

interface MoveTableProps {
  machine: TuringMachine;
  label: string;
  notation: Notation;
  open?: boolean;
}

/** A row for each state and a column for what is read, folded away. */
export function MoveTable({ machine, label, notation, open }: MoveTableProps): ReactNode {
  const show = (symbols: readonly string[]): string =>
    symbols.map((symbol) => showTapeSymbol(symbol, notation)).join(",");
  const columns = [...new Set(machine.transitions.map(({ read }) => show(read)))].sort();
  const cells = new Map(
    machine.transitions.map((move) => [`${move.from}\0${show(move.read)}`, move]),
  );
  const text = (move?: TuringMove): string =>
    move ? `${move.to}, ${show(move.write)}, ${move.move.join(",")}` : "–";
  const roles = (state: string): string =>
    [
      machine.start.includes(state) && " (start)",
      machine.accept.includes(state) && " (accepts)",
      machine.reject.includes(state) && " (rejects)",
    ]
      .filter(Boolean)
      .join("");
  return (
    <details className={styles.moves} open={open}>
      <summary>Transition table</summary>
      <div className={table.frame} tabIndex={0} role="group" aria-label="Table">
        <table className={table.table} aria-label={label}>
          <thead>
            <tr>
              {["State", ...columns].map((head, index) => (
                <th key={index} scope="col">
                  {head}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {machine.states.map((state) => (
              <tr key={state}>
                <th scope="row">{state + roles(state)}</th>
                {columns.map((read) => (
                  <td key={read}>{text(cells.get(`${state}\0${read}`))}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </details>
  );
}
