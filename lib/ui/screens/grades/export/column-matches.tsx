import type { ReactNode } from "react";
import type { GradedAssignment } from "../../../../formats/grades/grades";
import type { ScoreColumn } from "../../../../formats/grades/score-columns";
import { SelectField, TextField } from "../../../primitives/field";
import styles from "./export.module.css";

/** By the column's index. The points are as typed, so they may be unfinished. */
export type Choices = Readonly<
  Record<number, { assignmentId: string; points: string } | undefined>
>;

export function arePoints(text: string): boolean {
  return text.trim() !== "" && Number(text) >= 0 && Number(text) <= 100_000;
}

interface ColumnMatchesProps {
  columns: readonly ScoreColumn[];
  assignments: readonly GradedAssignment[];
  choices: Choices;
  onChange: (choices: Choices) => void;
}

export function ColumnMatches(props: ColumnMatchesProps): ReactNode {
  const { columns, assignments, choices, onChange } = props;

  function choose({ index, points }: ScoreColumn, assignmentId: string): void {
    const chosen = assignments.find(({ id }) => id === assignmentId);
    const choice = chosen && { assignmentId, points: String(points ?? chosen.outOf) };
    onChange({ ...choices, [index]: choice });
  }

  return (
    <div className={styles.matches}>
      {columns.map((column) => {
        const choice = choices[column.index];
        return (
          <div key={column.index} className={styles.match}>
            <SelectField
              label={column.title}
              value={choice?.assignmentId ?? ""}
              onChange={({ target }) => choose(column, target.value)}
            >
              <option value="">Leave as it is</option>
              {assignments.map(({ id, title, outOf }) => (
                <option key={id} value={id}>
                  {title} ({outOf})
                </option>
              ))}
            </SelectField>
            {choice && (
              <TextField
                label="Out of"
                aria-label={`Out of, for ${column.title}`}
                type="number"
                min={0}
                step="any"
                value={choice.points}
                error={arePoints(choice.points) ? undefined : "Give 0 to 100,000."}
                onChange={({ target }) =>
                  onChange({ ...choices, [column.index]: { ...choice, points: target.value } })
                }
              />
            )}
          </div>
        );
      })}
    </div>
  );
}
