"use client";

import type { ReactNode } from "react";
import { removalForm, removalCells } from "../../../exercises/kinds/epsilon-removal-table/form";
import type {
  RemovalAnswer,
  RemovalView,
} from "../../../exercises/kinds/epsilon-removal-table/form";
import { FlagCell, TextCell } from "../../kind-parts/worksheet/cell";
import { edited } from "../../kind-parts/worksheet/edited";
import { provideSheet } from "../../kind-parts/worksheet/provide-sheet";
import { SetKeys } from "../../kind-parts/worksheet/set-keys";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { NameHeads, NarrowHead, RowHead, SheetTable } from "../../kind-parts/worksheet/sheet-table";

function RemovalTable(props: SheetProps<RemovalView, RemovalAnswer>): ReactNode {
  const { view, notation, answer, onChange } = props;
  const { machine, columns } = view;
  const rows = removalForm.blank(view).rows.map((blank, q) => answer.rows[q] ?? blank);
  const head = (
    <>
      <NarrowHead>State</NarrowHead>
      <th scope="col">{notation.emptyWord}-closure</th>
      <NameHeads names={columns.map(({ label }) => `δ′ on ${label}`)} />
      <NarrowHead>Accepting</NarrowHead>
    </>
  );
  return (
    <Sheet {...props} keys={SetKeys}>
      <SheetTable label={`The table without ${notation.emptyWord}-moves`} head={head}>
        {rows.map((row, q) => {
          const state = machine.states[q]!;
          const namedCells = removalCells(q, state, columns);
          const change = (part: Partial<typeof row>): void =>
            onChange?.({ rows: rows.with(q, { ...row, ...part }) });
          return (
            <tr key={state}>
              <RowHead>{state}</RowHead>
              <td>
                <TextCell
                  namedCell={namedCells.closure}
                  value={row.closure}
                  onChange={(closure) => change({ closure })}
                />
              </td>
              {namedCells.on.map((namedCell, a) => (
                <td key={a}>
                  <TextCell
                    namedCell={namedCell}
                    value={row.on[a]}
                    onChange={(text) => change({ on: edited(row.on, columns.length, a, text) })}
                  />
                </td>
              ))}
              <td>
                <FlagCell
                  namedCell={namedCells.accepting}
                  checked={row.accepting}
                  onChange={(accepting) => change({ accepting })}
                />
              </td>
            </tr>
          );
        })}
      </SheetTable>
    </Sheet>
  );
}

export default provideSheet(removalForm, RemovalTable);
