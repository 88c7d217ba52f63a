"use client";

import type { ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import {
  classCell,
  distinguishingForm,
  EQUIVALENT,
  staircaseOf,
} from "../../../exercises/kinds/distinguishing-table/form";
import type {
  DistinguishingAnswer,
  DistinguishingView,
} from "../../../exercises/kinds/distinguishing-table/form";
import { SignKeys, type Sign } from "../../primitives/sign-keys";
import { TextCell } from "../../kind-parts/worksheet/cell";
import { provideSheet } from "../../kind-parts/worksheet/provide-sheet";
import { useRowButtons } from "../../kind-parts/worksheet/row-buttons";
import { SetKeys } from "../../kind-parts/worksheet/set-keys";
import { Sheet, type KeyTarget, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { NameHeads, NarrowHead, RowHead, SheetTable } from "../../kind-parts/worksheet/sheet-table";
import styles from "./staircase.module.css";

type Props = SheetProps<DistinguishingView, DistinguishingAnswer>;

function WordKeys({ target, notation }: { target: KeyTarget; notation: Notation }): ReactNode {
  const signs: Sign[] = [
    [notation.emptyWord, "the empty word"],
    [EQUIVALENT, "the sign for equivalent"],
  ];
  return <SignKeys signs={signs} target={target} />;
}

function Staircase(props: Props): ReactNode {
  const { view, answer, onChange } = props;
  const { states } = view.machine;
  const staircase = staircaseOf(view.machine);
  const pairs = staircase.map((step) =>
    step.map(({ row, column }) => answer.pairs[row]?.[column] ?? ""),
  );
  const head = (
    <>
      <NarrowHead>Pair</NarrowHead>
      <NameHeads names={states.slice(0, -1)} />
    </>
  );
  return (
    <Sheet {...props} keys={WordKeys}>
      <div className={styles.staircase}>
        <SheetTable label="Separating words" head={head}>
          {pairs.map((words, row) => (
            <tr key={row}>
              <RowHead>{states[row + 1]}</RowHead>
              {staircase[row]!.map((pair, column) => (
                <td key={column}>
                  <TextCell
                    namedCell={pair}
                    value={words[column]}
                    onChange={(text) =>
                      onChange?.({ classes: [], pairs: pairs.with(row, words.with(column, text)) })
                    }
                  />
                </td>
              ))}
              {words.length < pairs.length && <td colSpan={pairs.length - words.length} />}
            </tr>
          ))}
        </SheetTable>
      </div>
    </Sheet>
  );
}

function Classes(props: Props): ReactNode {
  const { view, answer, onChange } = props;
  const { classes } = answer;
  const change =
    onChange && ((changed: string[]): void => onChange({ pairs: [], classes: changed }));
  const buttons = useRowButtons(
    classes,
    { noun: "class", blank: "", most: view.machine.states.length },
    change,
  );
  const head = (
    <>
      <NarrowHead>Class</NarrowHead>
      <th scope="col">States</th>
      {buttons.removeHead}
    </>
  );
  return (
    <Sheet {...props} keys={SetKeys}>
      <SheetTable label="Classes of equivalent states" head={head}>
        {classes.map((value, row) => (
          <tr key={row}>
            <RowHead>{row + 1}</RowHead>
            <td>
              <TextCell
                namedCell={classCell(row)}
                value={value}
                autoFocus={row === buttons.added}
                onChange={(text) => change?.(classes.with(row, text))}
              />
            </td>
            {buttons.removeCell(row)}
          </tr>
        ))}
      </SheetTable>
      {buttons.addButton}
    </Sheet>
  );
}

export default provideSheet(distinguishingForm, function Answer(props: Props) {
  return props.view.answer === "words" ? <Staircase {...props} /> : <Classes {...props} />;
});
