"use client";

import type { ReactNode } from "react";
import { cykForm, stretchCell, stretchesOf, textOf } from "../../../exercises/kinds/cyk/form";
import type { CykAnswer, CykView, Stretch } from "../../../exercises/kinds/cyk/form";
import { GrammarTask } from "../../kind-parts/task/given-grammar";
import { provideKind } from "../../kind-parts/task/kind-ui";
import { TextCell } from "../../kind-parts/worksheet/cell";
import { Choice } from "../../kind-parts/worksheet/choice";
import { SetKeys } from "../../kind-parts/worksheet/set-keys";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { NameHeads, NarrowHead, RowHead, SheetTable } from "../../kind-parts/worksheet/sheet-table";
import { ACCEPTED_CELL } from "../../../exercises/worksheet/cells";
import styles from "./table.module.css";

const [DERIVED, NOT_DERIVED] = ["In the language", "Not in it"];

function Table(props: SheetProps<CykView, CykAnswer>): ReactNode {
  const { view, answer, onChange } = props;
  const stretches = stretchesOf(view.word);
  const rows = stretches.map((row, i) => row.map(({ from }) => answer.rows[i]?.[from] ?? ""));
  const write = ({ from, length }: Stretch, text: string): void =>
    onChange?.({ ...answer, rows: rows.with(length - 1, rows[length - 1]!.with(from, text)) });
  const head = (
    <>
      <NarrowHead>Length</NarrowHead>
      <NameHeads names={rows.map((_, from) => `from ${from + 1}`)} />
    </>
  );
  return (
    <Sheet {...props} keys={SetKeys}>
      <SheetTable label="CYK table" head={head}>
        {stretches.map((row, i) => (
          <tr key={i}>
            <RowHead>{i + 1}</RowHead>
            {row.map((stretch) => (
              <td key={stretch.from}>
                <span className={styles.stretch}>{textOf(view.word, stretch)}</span>
                <TextCell
                  namedCell={stretchCell(view.word, stretch)}
                  value={rows[i]![stretch.from]}
                  onChange={(text) => write(stretch, text)}
                />
              </td>
            ))}
            {i > 0 && <td colSpan={i} />}
          </tr>
        ))}
      </SheetTable>
      <Choice
        namedCell={ACCEPTED_CELL}
        label="So the word is"
        options={[DERIVED, NOT_DERIVED]}
        value={answer.accepted === null ? undefined : answer.accepted ? DERIVED : NOT_DERIVED}
        onChange={(option) => onChange?.({ rows, accepted: option === DERIVED })}
      />
    </Sheet>
  );
}

export default provideKind<CykView, CykAnswer>({
  form: cykForm,
  Task: GrammarTask,
  Editor: Table,
  Review: Table,
});
