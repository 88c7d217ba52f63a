"use client";

import type { ReactNode } from "react";
import { showWord } from "../../../automata/notation";
import {
  ACCEPTED_PLACE,
  prefixesOf,
  prefixPlace,
  traceForm,
} from "../../../exercises/kinds/trace/form";
import type { TraceAnswer, TraceView } from "../../../exercises/kinds/trace/form";
import { TextCell } from "../../method/cell";
import { Choice } from "../../method/choice";
import { edited } from "../../method/edited";
import { provideSheet } from "../../method/provide-sheet";
import { SetKeys } from "../../method/set-keys";
import { Sheet, type SheetProps } from "../../method/sheet";
import { NarrowHead, RowHead, SheetTable } from "../../method/sheet-table";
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
                place={prefixPlace(prefix, notation)}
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
        place={ACCEPTED_PLACE}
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
