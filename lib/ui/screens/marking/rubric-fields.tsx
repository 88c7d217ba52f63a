"use client";

import { useState, type ReactNode } from "react";
import { scorePercent } from "../../../text/wording";
import type { MarkingGuide } from "../../../server/work/marking/marking-guide";
import { Button } from "../../primitives/button";
import { TextField } from "../../primitives/field";
import { Sentence } from "../../primitives/sentence";
import { Hint } from "../../primitives/stack";
import styles from "./rubric-fields.module.css";

interface RubricFieldsProps {
  rubric: MarkingGuide["rubric"];
  /** The points of the mark that stands, if there is one. */
  earned?: readonly number[];
}

/** A field for each row. The server adds them up again, so the total here is only shown. */
export function RubricFields({ rubric, earned }: RubricFieldsProps): ReactNode {
  const [texts, setTexts] = useState(() => rubric.map((_, row) => String(earned?.[row] ?? "")));
  const set = (row: number, text: string): void => setTexts(texts.with(row, text));
  const total = rubric.reduce((sum, { points }) => sum + points, 0);
  const given = texts.reduce((sum, text) => sum + Number(text), 0);
  return (
    <div className={styles.rubric}>
      {rubric.map(({ title, points, details }, row) => (
        <fieldset key={title}>
          <legend>{title}</legend>
          {details && (
            <Hint>
              <Sentence text={details} />
            </Hint>
          )}
          <div className={styles.points}>
            <TextField
              name="earned"
              label={`Out of ${points}`}
              type="number"
              min={0}
              max={points}
              step="any"
              required
              value={texts[row]}
              onChange={(event) => set(row, event.target.value)}
            />
            {/* Typing does the same, so Tab goes straight from row to row. */}
            <Button tabIndex={-1} onClick={() => set(row, "0")}>
              None
            </Button>
            <Button tabIndex={-1} onClick={() => set(row, String(points / 2))}>
              Half
            </Button>
            <Button tabIndex={-1} onClick={() => set(row, String(points))}>
              Full
            </Button>
          </div>
        </fieldset>
      ))}
      <p role="status" className={styles.total}>
        Mark: {Number(given.toFixed(2))} of {total}, which is {scorePercent(given / total)}
      </p>
      <Hint>The student sees each row's points. Any late penalty is taken off afterwards.</Hint>
    </div>
  );
}
