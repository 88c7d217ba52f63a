import { PenLine } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "../../../../text/wording";
import type { Grade } from "../../../../policy/grade";
import type { ProblemRecord } from "../../../../server/grades/gradebook/student-record";
import { submissionPage } from "../../../../text/addresses";
import { GradeBadge } from "../../course/grade-badge";
import { pointsText, VerdictBadge } from "../../course/verdict-badge";
import { courseTime, overrideText } from "../../../../text/course-wording";
import { FormText, type FormAction } from "../../../primitives/forms/action-form";
import { DialogButton } from "../../../primitives/forms/form-dialog";
import { Badge } from "../../../primitives/badge";
import { Card } from "../../../primitives/card";
import { LinkList } from "../../../primitives/link-list";
import { Row } from "../../../primitives/stack";
import styles from "./gradebook.module.css";

export function ReasonField({ reason }: { reason?: string }): ReactNode {
  return (
    <FormText
      name="reason"
      label="Reason"
      hint="The student sees it."
      defaultValue={reason}
      required
    />
  );
}

/** Unlike a student's own, it does not offer the points of what was never tried. */
export function RecordBadge({ grade, outOf }: { grade: Grade; outOf: number }): ReactNode {
  return grade.status === "none" ? (
    <Badge>Nothing submitted</Badge>
  ) : (
    <GradeBadge grade={grade} outOf={outOf} />
  );
}

function earnedText({ earned, attempts }: ProblemRecord): string {
  if (earned.status === "graded") return `The attempts earn ${earned.points}.`;
  return attempts.length > 0 ? "The attempts are not graded yet." : "No attempts.";
}

function Summary({ problem }: { problem: ProblemRecord }): ReactNode {
  const { override, attempts, attemptsLeft } = problem;
  if (override) {
    return (
      <p>
        <Badge tone="accent">
          <PenLine /> {override.points === null ? "Excused" : `Overridden to ${override.points}`}
        </Badge>{" "}
        “{override.reason}”. {earnedText(problem)}
      </p>
    );
  }
  const made = attempts.length > 0 ? counted(attempts.length, "attempt") : "No attempts";
  return <p>{attemptsLeft === null ? `${made}.` : `${made}, ${attemptsLeft} left.`}</p>;
}

interface OverrideActions {
  set: FormAction;
  excuse: FormAction;
  remove: FormAction;
}

function OverrideButtons({
  problem,
  actions,
}: {
  problem: ProblemRecord;
  actions: OverrideActions;
}): ReactNode {
  const { title, outOf, override } = problem;
  const stored = { override: override ? overrideText(override) : null };
  const removal = override?.points === null ? "Remove the excuse" : "Remove the override";
  return (
    <Row>
      <DialogButton
        size="small"
        label="Override"
        title={`Override: ${title}`}
        submitLabel="Save the override"
        action={actions.set}
        stored={stored}
      >
        <FormText
          name="points"
          label={`Points, out of ${outOf}`}
          type="number"
          min={0}
          step={0.01}
          defaultValue={override?.points ?? ""}
          hint={`They are final: no late penalty, attempt or regrade changes them. More than ${outOf} is extra credit.`}
          autoFocus
          required
        />
        <ReasonField reason={override?.reason} />
      </DialogButton>
      {override?.points !== null && (
        <DialogButton
          size="small"
          label="Excuse"
          title={`Excuse from ${title}?`}
          submitLabel="Excuse from the problem"
          action={actions.excuse}
          stored={stored}
        >
          <p>It then counts neither for nor against the student.</p>
          <ReasonField />
        </DialogButton>
      )}
      {override && (
        <DialogButton
          size="small"
          label={removal}
          title={`${removal}?`}
          submitLabel={removal}
          action={actions.remove}
          stored={stored}
        >
          <p>The grade follows the attempts again. {earnedText(problem)}</p>
        </DialogButton>
      )}
    </Row>
  );
}

interface ProblemCardProps {
  number: number;
  problem: ProblemRecord;
  courseId: string;
  timeZone: string;
  /** Left out where nothing can be changed. */
  actions?: OverrideActions;
}

export function ProblemCard({
  number,
  problem,
  courseId,
  timeZone,
  actions,
}: ProblemCardProps): ReactNode {
  return (
    <Card flush title={`${number}. ${problem.title}`} actions={<RecordBadge {...problem} />}>
      <div className={styles.strip}>
        <Summary problem={problem} />
        {actions && <OverrideButtons problem={problem} actions={actions} />}
      </div>
      {problem.attempts.length > 0 && (
        <div className={styles.attempts}>
          <LinkList
            rows={problem.attempts.map((attempt) => ({
              href: submissionPage(courseId, attempt.id),
              title: `Attempt ${attempt.number}${attempt.points === null ? "" : `: ${pointsText(attempt)}`}`,
              detail: `${courseTime(attempt.receivedAt, timeZone)}${attempt.sentBy ? ` · sent by ${attempt.sentBy}` : ""}${attempt.comment ? " · has a comment" : ""}`,
              aside: <VerdictBadge report={attempt} />,
            }))}
          />
        </div>
      )}
    </Card>
  );
}
