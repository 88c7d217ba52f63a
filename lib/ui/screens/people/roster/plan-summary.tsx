import type { ReactNode } from "react";
import { counted } from "../../../../text/wording";
import type { DropChoice, RosterPlan } from "../../../../policy/roster/plan";
import { Button } from "../../../primitives/button";
import { Card } from "../../../primitives/card";
import { SelectField } from "../../../primitives/field";
import { Hint, Row } from "../../../primitives/stack";
import styles from "./roster.module.css";

interface Props {
  plan: RosterPlan;
  drop: DropChoice;
  hasSections: boolean;
  busy: "reading" | "importing" | undefined;
  onDrop: (drop: DropChoice) => void;
  onApply: () => void;
}

export function refusedRows({ problems }: RosterPlan): number {
  return problems.reduce((sum, { lines }) => sum + lines.length, 0);
}

export function PlanSummary({ plan, drop, hasSections, busy, onDrop, onApply }: Props): ReactNode {
  const refused = refusedRows(plan);
  const dropped = plan.drop.length;
  const missing = dropped + plan.absent.length;
  const changes = plan.add.length + plan.update.length + dropped;
  const figures = {
    "To add": plan.add.length,
    "To update": plan.update.length,
    "To drop": dropped,
    Unchanged: plan.unchanged,
    Refused: refused,
  };
  return (
    <Card title="Preview">
      <dl className={styles.figures} aria-live="polite">
        {Object.entries(figures).map(([label, count]) => (
          <div key={label} data-zero={count === 0 || undefined}>
            <dt>{label}</dt>
            <dd>{count.toLocaleString("en-US")}</dd>
          </div>
        ))}
      </dl>
      {missing > 0 && (
        <div className={styles.dropChoice}>
          <SelectField
            label={`${counted(missing, "student")} of the course ${missing === 1 ? "is" : "are"} not in this list`}
            hint="A dropped student cannot open the course, and keeps their work for when they come back."
            value={drop}
            onChange={({ target }) => onDrop(target.value as DropChoice)}
          >
            <option value="none">Keep them</option>
            {(hasSections || drop === "sections") && (
              <option value="sections">Drop those in the list&apos;s sections</option>
            )}
            <option value="all">Drop them all</option>
          </SelectField>
        </div>
      )}
      {changes === 0 ? (
        <p>
          {refused > 0
            ? "There is nothing to import until the refused rows are corrected."
            : "The course already agrees with this list."}
        </p>
      ) : (
        <Row gap={3}>
          <Button variant={dropped > 0 ? "danger" : "primary"} disabled={!!busy} onClick={onApply}>
            {busy === "importing"
              ? "Importing…"
              : `Import${dropped > 0 ? `, and drop ${counted(dropped, "student")}` : " the roster"}`}
          </Button>
          {refused > 0 && <Hint>This leaves out {counted(refused, "refused row")}.</Hint>}
        </Row>
      )}
    </Card>
  );
}
