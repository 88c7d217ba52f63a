"use client";

import type { ReactNode } from "react";
import { subsetName } from "../../../automata/names";
import { closureForm, closureCell } from "../../../exercises/kinds/closure/form";
import type { ClosureAnswer, ClosureView } from "../../../exercises/kinds/closure/form";
import { TextCell } from "../../kind-parts/worksheet/cell";
import { provideSheet } from "../../kind-parts/worksheet/provide-sheet";
import { edited } from "../../kind-parts/worksheet/edited";
import { SetKeys } from "../../kind-parts/worksheet/set-keys";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { NarrowHead, RowHead, SheetTable } from "../../kind-parts/worksheet/sheet-table";

function Closures(props: SheetProps<ClosureView, ClosureAnswer>): ReactNode {
  const { view, notation, answer, onChange } = props;
  const head = (
    <>
      <NarrowHead>Of</NarrowHead>
      <th scope="col">{notation.emptyWord}-closure</th>
    </>
  );
  return (
    <Sheet {...props} keys={SetKeys}>
      <SheetTable label="Closures" head={head}>
        {view.of.map((set, row) => (
          <tr key={row}>
            <RowHead>{set.length === 1 ? set[0] : subsetName(set, notation)}</RowHead>
            <td>
              <TextCell
                namedCell={closureCell(row, set, notation)}
                value={answer.closures[row]}
                onChange={(text) =>
                  onChange?.({ closures: edited(answer.closures, view.of.length, row, text) })
                }
              />
            </td>
          </tr>
        ))}
      </SheetTable>
    </Sheet>
  );
}

export default provideSheet(closureForm, Closures);
