"use client";

import type { CSSProperties, ReactNode } from "react";
import {
  blankRow,
  MOST_ROWS,
  rowCells,
  subsetForm,
} from "../../../exercises/kinds/subset-table/form";
import type {
  AnswerRow,
  SubsetAnswer,
  SubsetView,
} from "../../../exercises/kinds/subset-table/form";
import { setIn } from "../../../exercises/worksheet/cells";
import { FlagCell, TextCell } from "../../kind-parts/worksheet/cell";
import { edited } from "../../kind-parts/worksheet/edited";
import { provideSheet } from "../../kind-parts/worksheet/provide-sheet";
import { useRowButtons } from "../../kind-parts/worksheet/row-buttons";
import { SetKeys } from "../../kind-parts/worksheet/set-keys";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { NameHeads, NarrowHead, RowHead, SheetTable } from "../../kind-parts/worksheet/sheet-table";
import styles from "./rows.module.css";

const FLAGS = { start: "Start", accepting: "Accepting", unreachable: "Unreachable" } as const;

function SubsetTable(props: SheetProps<SubsetView, SubsetAnswer>): ReactNode {
  const { view, notation, answer, onChange } = props;
  const { machine, columns, powerSet } = view;
  const { rows } = answer;
  // A table that came another way than through this form may have other rows, which need mending.
  const fixed =
    powerSet?.length === rows.length && rows.every(({ subset }, i) => subset === powerSet[i]);
  const flags = (Object.keys(FLAGS) as (keyof typeof FLAGS)[]).slice(
    0,
    powerSet && !view.unreachableUnmarked ? 3 : 2,
  );
  const buttons = useRowButtons(
    rows,
    { noun: "row", blank: blankRow(columns), most: MOST_ROWS },
    onChange && !fixed ? (changed) => onChange({ rows: changed }) : undefined,
  );
  const change = (index: number, part: Partial<AnswerRow>): void =>
    onChange?.({
      rows: rows.map((row, i) =>
        i === index ? { ...row, ...part } : part.start ? { ...row, start: false } : row,
      ),
    });

  const head = (
    <>
      <th scope="col">Set</th>
      <NameHeads names={columns.map(({ label }) => label)} />
      {flags.map((flag) => (
        <NarrowHead key={flag}>{FLAGS[flag]}</NarrowHead>
      ))}
      {buttons.removeHead}
    </>
  );
  return (
    <Sheet {...props} keys={SetKeys}>
      <div className={styles.rows} style={{ "--sets": 1 + columns.length } as CSSProperties}>
        <SheetTable label="Subset table" head={head}>
          {rows.map((row, index) => {
            const namedCells = rowCells(
              index,
              setIn(row.subset, machine.states),
              columns,
              notation,
            );
            return (
              <tr key={index}>
                {fixed ? (
                  <RowHead>{row.subset}</RowHead>
                ) : (
                  <td>
                    <TextCell
                      namedCell={namedCells.subset}
                      value={row.subset}
                      autoFocus={index === buttons.added}
                      onChange={(subset) => change(index, { subset })}
                    />
                  </td>
                )}
                {namedCells.on.map((namedCell, a) => (
                  <td key={a}>
                    <TextCell
                      namedCell={namedCell}
                      value={row.on[a]}
                      onChange={(text) =>
                        change(index, { on: edited(row.on, columns.length, a, text) })
                      }
                    />
                  </td>
                ))}
                {flags.map((flag) => (
                  <td key={flag} data-flag={FLAGS[flag]}>
                    <FlagCell
                      namedCell={namedCells[flag]}
                      checked={row[flag]}
                      onChange={(checked) => change(index, { [flag]: checked })}
                    />
                  </td>
                ))}
                {buttons.removeCell(index)}
              </tr>
            );
          })}
        </SheetTable>
      </div>
      {buttons.addButton}
    </Sheet>
  );
}

export default provideSheet(subsetForm, SubsetTable);
