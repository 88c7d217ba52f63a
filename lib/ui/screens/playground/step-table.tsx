import type { ReactNode } from "react";
import { counted } from "../../../text/wording";
import { DataTable } from "../../primitives/data-table";
import { Hint } from "../../primitives/stack";
import { shortened } from "../../machines/regex/shortened";
import type { Table } from "./methods/step";
import styles from "./step-player.module.css";

const MOST_ROWS = 100;
const MOST_CELLS = 2000;
const LONGEST_CELL = 120;

export function StepTable({ table: { head, rows, lit } }: { table: Table }): ReactNode {
  const shown = rows.slice(0, Math.min(MOST_ROWS, Math.ceil(MOST_CELLS / head.length)));
  const cell = (text: string, row: number, column: number): ReactNode => {
    const Cell = column === 0 ? "th" : "td";
    const short = shortened(text, LONGEST_CELL);
    return (
      <Cell key={column} scope={column === 0 ? "row" : undefined}>
        {lit?.(row, column) ? <mark>{short}</mark> : short}
      </Cell>
    );
  };
  return (
    <>
      <div className={styles.table}>
        <DataTable label="Table of this step">
          <thead>
            <tr>
              {head.map((text, column) => (
                <th key={column} scope="col">
                  {shortened(text, LONGEST_CELL)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((cells, row) => (
              <tr key={row}>{cells.map((text, column) => cell(text, row, column))}</tr>
            ))}
          </tbody>
        </DataTable>
      </div>
      {shown.length < rows.length && (
        <Hint>
          The first {shown.length} of {counted(rows.length, "row")} are shown.
        </Hint>
      )}
    </>
  );
}
