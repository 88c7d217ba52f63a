"use client";

import { Plus } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { IN_PERCENT, pointsIn, shareOf, tally, type Working } from "../../../policy/rubric-mark";
import type { MarkingGuide } from "../../../server/work/marking/marking-guide";
import type { OfferedComment } from "../../../server/work/marking/saved-comments";
import { scorePercent } from "../../../text/wording";
import { Button } from "../../primitives/button";
import { TextField } from "../../primitives/field";
import { useNoteEdit } from "../../primitives/forms/action-form";
import { Sentence } from "../../primitives/sentence";
import { Hint } from "../../primitives/stack";
import { CommentChoices } from "./comment-choices";
import { PercentField } from "./percent-field";
import styles from "./rubric-fields.module.css";
import { SavedCommentDialog, type CommentActions } from "./saved-comment-dialog";
import { marksByKeys, useNumberKeys } from "./use-number-keys";

interface RubricFieldsProps extends CommentActions {
  /** Without one, the mark is a percentage. */
  rubric?: MarkingGuide["rubric"];
  /** Of the mark that stands, if there is one. */
  working?: Working;
  comments: readonly OfferedComment[];
}

/** The points and the saved comments. The server adds them up again, so the total is only shown. */
export function RubricFields({
  rubric,
  working,
  comments,
  ...actions
}: RubricFieldsProps): ReactNode {
  const rows = rubric ?? IN_PERCENT;
  const frame = useRef<HTMLDivElement>(null);
  const [editing, setEditing] = useState<{ comment?: OfferedComment }>();
  const [ticked, setTicked] = useState(working?.commentIds ?? []);
  const [texts, setTexts] = useState(() =>
    rows.map(({ title, points }) => {
      const share = working && shareOf(working, title);
      return share === undefined ? "" : String(Number((share * points).toFixed(6)));
    }),
  );
  const set = (row: number, text: string): void => setTexts(texts.with(row, text));
  function type(row: number, text: string): void {
    if (ticked.length === 0) marksByKeys(false);
    set(row, text);
  }

  /** Empty rows start from full marks, or from none where saved comments add the points. */
  function toggle({ id }: OfferedComment): void {
    if (ticked.includes(id)) return setTicked(ticked.filter((other) => other !== id));
    setTicked([...ticked, id]);
    const isBuiltUp = (title: string): boolean => {
      const own = comments.filter(({ row, points }) => row === title && points !== 0);
      const deciding =
        own.length > 0 ? own : comments.filter(({ row, points }) => !row && points !== 0);
      return deciding.length > 0 && deciding.every(({ points }) => points > 0);
    };
    setTexts(
      rows.map(({ title, points }, row) => texts[row] || String(isBuiltUp(title) ? 0 : points)),
    );
  }

  const noteEdit = useNoteEdit();
  useNumberKeys((digit) => {
    const comment = comments[digit - 1];
    if (digit === 0) setTexts(rows.map(({ points }, row) => texts[row] || String(points)));
    else if (comment) toggle(comment);
    else return;
    noteEdit();
    const save = frame.current?.closest("form")?.querySelector<HTMLElement>("[type=submit]");
    save?.focus({ preventScroll: true });
  });

  const shares = rows.map(({ title, points }, row) => ({
    title,
    share: Number(texts[row]) / points,
  }));
  const { score, rows: earned } = tally({ rows: shares, commentIds: ticked }, rows, comments);
  const choices = (row: string | null): ReactNode => (
    <CommentChoices
      {...{ comments, row, ticked }}
      unit={rubric ? "" : "%"}
      onToggle={toggle}
      onEdit={(comment) => setEditing({ comment })}
    />
  );
  const seen = rows.map(({ title, points }) => ({ title, points }));
  return (
    <div ref={frame} className={styles.rubric}>
      <input type="hidden" name="rubric" value={JSON.stringify(seen)} />
      {!rubric && (
        <PercentField value={texts[0]} onChange={(event) => type(0, event.target.value)} required />
      )}
      {rubric?.map(({ title, points, details }, row) => (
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
              onChange={(event) => type(row, event.target.value)}
            />
            {/* Typing does the same, so Tab passes these by. */}
            {["None", "Half", "Full"].map((label, halves) => (
              <Button
                key={label}
                size="small"
                tabIndex={-1}
                onClick={() => set(row, String((points * halves) / 2))}
              >
                {label}
              </Button>
            ))}
          </div>
          {choices(title)}
          {comments.some(({ id, row }) => row === title && ticked.includes(id)) && (
            <Hint>
              With its comments: {earned[row]!.earned} of {points}
            </Hint>
          )}
        </fieldset>
      ))}
      {choices(null)}
      <Button size="small" onClick={() => setEditing({})}>
        <Plus /> New saved comment
      </Button>
      {(rubric || ticked.length > 0) && (
        <p role="status" className={styles.total}>
          Mark:{" "}
          {rubric
            ? `${Number((score! * pointsIn(rows)).toFixed(2))} of ${pointsIn(rows)} (${scorePercent(score!)})`
            : scorePercent(score!)}
        </p>
      )}
      <Hint>
        {rubric && "The student sees each row's points. "}Any late penalty is taken off afterwards.
        {comments.length > 0 &&
          " Keys 1 to 9 tick comments, 0 gives empty rows full marks, and Enter saves. Esc leaves a field."}
      </Hint>
      {editing && (
        <SavedCommentDialog
          {...editing}
          {...actions}
          rows={rubric?.map(({ title }) => title) ?? []}
          onClose={() => setEditing(undefined)}
        />
      )}
    </div>
  );
}
