"use client";

import type { ReactNode } from "react";
import { showWord } from "../../../automata/notation";
import { prefixesOf, prefixCell, traceForm } from "../../../exercises/kinds/trace/form";
import type { TraceAnswer, TraceView } from "../../../exercises/kinds/trace/form";
import { TextCell } from "../../kind-parts/worksheet/cell";
import { Choice } from "../../kind-parts/worksheet/choice";
import { edited } from "../../kind-parts/worksheet/edited";
import { provideSheet } from "../../kind-parts/worksheet/provide-sheet";
import { SetKeys } from "../../kind-parts/worksheet/set-keys";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { NarrowHead, RowHead, SheetTable } from "../../kind-parts/worksheet/sheet-table";
import { ACCEPTED_CELL } from "../../../exercises/worksheet/cells";
import styles from "./prefix.module.css";

const [ACCEPTED, REJECTED] = ["Accepted", "Rejected"];
const LONGEST_SHOWN = 12;

/** The symbol that was just read stands out. Of a long prefix only the end is shown. */
function Prefix({ text }: { text: string }): ReactNode {
  const symbols = [...text];
  return (
    <span className={styles.prefix}>
      {symbols.length > LONGEST_SHOWN && "…"}
      {symbols.slice(-LONGEST_SHOWN, -1).join("")}
      <b>{symbols.at(-1)}</b>
    </span>
  );
}

function Trace(props: SheetProps<TraceView, TraceAnswer>): ReactNode {
  const { view, notation, answer, onChange } = props;
  const prefixes = prefixesOf(view.word);
  const head = (
    <>
      <NarrowHead>After</NarrowHead>
      <th scope="col">Set of states</th>
    </>
  );
  return (
    <Sheet {...props} keys={SetKeys}>
      <SheetTable label="Trace" head={head}>
        {prefixes.map((prefix, row) => (
          <tr key={row}>
            <RowHead>
              <Prefix text={showWord(prefix, notation)} />
            </RowHead>
            <td>
              <TextCell
                namedCell={prefixCell(prefix, notation)}
                value={answer.sets[row]}
                onChange={(text) =>
                  onChange?.({ ...answer, sets: edited(answer.sets, prefixes.length, row, text) })
                }
              />
            </td>
          </tr>
        ))}
      </SheetTable>
      <Choice
        namedCell={ACCEPTED_CELL}
        label="So the word is"
        options={[ACCEPTED, REJECTED]}
        value={
          answer.accepted === true ? ACCEPTED : answer.accepted === false ? REJECTED : undefined
        }
        onChange={(option) => onChange?.({ ...answer, accepted: option === ACCEPTED })}
      />
    </Sheet>
  );
}

export default provideSheet(traceForm, Trace);
