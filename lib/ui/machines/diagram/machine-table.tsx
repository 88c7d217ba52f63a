import type { ReactNode } from "react";
import type { Machine } from "../../../automata/machine";
import { showSet, type Notation } from "../../../automata/notation";
import { columnsOf, movesOf } from "../../../drawing/edges";
import { symbolsText } from "../../../drawing/labels";
import { classNames } from "../../primitives/class-names";
import { markWords } from "./describe";
import { highlighterFor, type Highlight, type Emphasis } from "./highlight";
import styles from "./machine-table.module.css";

interface MachineTableProps {
  machine: Machine;
  label: string;
  notation?: Notation;
  highlight?: Highlight;
}

/** Up to this many symbols, each keeps a column of its own. */
const MOST_PLAIN_COLUMNS = 5;

function markClass({ active, fault }: Emphasis): string {
  return classNames(active && styles.active, fault && styles.fault);
}

function Spoken({ children }: { children: string }): ReactNode {
  return children && <span className="visually-hidden">{children}</span>;
}

/** The transition table as a textbook prints it: symbols that behave alike share a column. */
export function MachineTable({
  machine,
  label,
  notation,
  highlight,
}: MachineTableProps): ReactNode {
  const moves = movesOf(machine);
  const marker = highlighterFor(machine, highlight);
  const symbols = columnsOf(machine);
  const columns = new Map<string, [string, ...string[]]>();
  for (const symbol of symbols) {
    const alone = symbol === "" || symbols.length <= MOST_PLAIN_COLUMNS;
    const key = JSON.stringify(alone ? symbol : machine.states.map((from) => moves(from, symbol)));
    columns.set(key, [...(columns.get(key) ?? []), symbol] as [string, ...string[]]);
  }
  const asSets = machine.transitions.some(([from, on]) => on === "" || moves(from, on).length > 1);
  const cellText = (targets: readonly string[]): string =>
    asSets ? showSet(targets, notation) : (targets[0] ?? "–");

  return (
    <div className={styles.frame} tabIndex={0} role="group" aria-label="Table">
      <table className={styles.table} aria-label={label}>
        <thead>
          <tr>
            <th scope="col">State</th>
            {[...columns].map(([key, group]) => (
              <th key={key} scope="col">
                {symbolsText(group, notation)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {machine.states.map((state) => {
            const start = machine.start.includes(state);
            const accepting = machine.accept.includes(state);
            const mark = marker.state(state);
            return (
              <tr key={state}>
                <th scope="row" className={markClass(mark)}>
                  <span className={styles.signs} aria-hidden>
                    {start && "→"}
                    {accepting && "*"}
                  </span>
                  {state}
                  <Spoken>
                    {(start ? ", start" : "") + (accepting ? ", accepting" : "") + markWords(mark)}
                  </Spoken>
                </th>
                {[...columns].map(([key, group]) => {
                  const marks = group.map((symbol) => marker.cell(state, symbol));
                  const cell = {
                    active: marks.some(({ active }) => active),
                    fault: marks.some(({ fault }) => fault),
                  };
                  return (
                    <td key={key} className={markClass(cell)}>
                      {cellText(moves(state, group[0]))}
                      <Spoken>{markWords(cell)}</Spoken>
                    </td>
                  );
                })}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
