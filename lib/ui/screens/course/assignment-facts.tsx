import type { ReactNode } from "react";
import { counted } from "../../../text/wording";
import type { AssignmentSummary } from "../../../server/grades/gradebook/list-assignments";
import { Badge } from "../../primitives/badge";
import { Callout } from "../../primitives/callout";
import { DueSoon } from "./due-soon";
import { courseTime } from "../../../text/course-wording";

const SOLUTIONS = {
  never: "",
  afterAttempt: "Solutions open after your first attempt.",
  whenFinished: "A solution opens once you have solved the problem or used your attempts.",
  afterClosing: "Solutions open once it has closed for everybody.",
};

export function whenText(assignment: AssignmentSummary, timeZone: string): string {
  const { phase, opensAt, dueAt, closesAt } = assignment;
  if (phase === "upcoming" && opensAt) return `Opens ${courseTime(opensAt, timeZone)}`;
  if (phase === "closed" && closesAt) return `Closed ${courseTime(closesAt, timeZone)}`;
  if (dueAt) return `${phase === "late" ? "Was due" : "Due"} ${courseTime(dueAt, timeZone)}`;
  return closesAt ? `Closes ${courseTime(closesAt, timeZone)}` : "No deadline";
}

export function rulesText(assignment: AssignmentSummary, timeZone: string): string {
  const { maxAttempts, countedAttempt, dueAt, closesAt, latePercentPerDay, isPractice } =
    assignment;
  const attempts =
    maxAttempts === null
      ? "No limit on attempts"
      : `${counted(maxAttempts, "attempt")} at each problem`;
  return [
    isPractice
      ? `${attempts}. Practice does not count towards your grade.`
      : `${attempts}; the ${countedAttempt} one counts.`,
    dueAt && latePercentPerDay > 0 && `Late work loses ${latePercentPerDay}% for each day begun.`,
    dueAt && closesAt && `Nothing is taken after ${courseTime(closesAt, timeZone)}.`,
    SOLUTIONS[assignment.solutionsOpen],
  ]
    .filter(Boolean)
    .join(" ");
}

export function DraftBadge({ published }: { published: boolean }): ReactNode {
  return !published && <Badge tone="warning">Not published</Badge>;
}

/** What sets the reader's own terms apart, for a list. */
export function TermsBadge({ assignment }: { assignment: AssignmentSummary }): ReactNode {
  const { excuse, extended, phase, latePercent } = assignment;
  if (excuse) return null;
  return (
    <>
      <DueSoon terms={assignment} />
      {extended && <Badge tone="accent">Extension</Badge>}
      {phase === "late" && latePercent > 0 && (
        <Badge tone="warning">Late work loses {latePercent}%</Badge>
      )}
    </>
  );
}

export function TermsNotices({ assignment }: { assignment: AssignmentSummary }): ReactNode {
  const { excuse, extended, phase, latePercent } = assignment;
  if (excuse) {
    return (
      <Callout title="You are excused from this assignment">
        <p>It counts neither for nor against you. Reason: {excuse}</p>
      </Callout>
    );
  }
  return (
    <>
      {extended && (
        <Callout title="You have an extension">The times and attempts above are your own.</Callout>
      )}
      {phase === "late" && latePercent > 0 && (
        <Callout tone="warning" title={`An answer sent now loses ${latePercent}%`}>
          {assignment.countedAttempt === "best"
            ? "What you have earned so far cannot fall."
            : "It replaces your last attempt, even if that earned more."}
        </Callout>
      )}
    </>
  );
}
