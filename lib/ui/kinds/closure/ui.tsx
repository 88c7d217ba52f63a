"use client";

import type { ReactNode } from "react";
import { subsetName } from "../../../automata/names";
import { closureForm, closurePlace } from "../../../exercises/kinds/closure/form";
import type { ClosureAnswer, ClosureView } from "../../../exercises/kinds/closure/form";
import { TextCell } from "../../method/cell";
import { provideSheet } from "../../method/provide-sheet";
import { edited } from "../../method/edited";
import { SetKeys } from "../../method/set-keys";
import { Sheet, type SheetProps } from "../../method/sheet";
import { NarrowHead, RowHead, SheetTable } from "../../method/sheet-table";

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
                place={closurePlace(row, set, notation)}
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
