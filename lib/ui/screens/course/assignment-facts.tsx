import type { ReactNode } from "react";
import { counted } from "../../../text/wording";
import type { AssignmentSummary } from "../../../server/grades/gradebook/list-assignments";
import { Badge } from "../../primitives/badge";
import { Callout } from "../../primitives/callout";
import { Hint } from "../../primitives/stack";
import { DueSoon } from "./due-soon";
import { lateCost, lateRule } from "./late-wording";
import { courseTime } from "../../../text/course-wording";

const SOLUTIONS = {
  never: "",
  afterAttempt: "Solutions open after your first attempt.",
  whenFinished: "A solution opens once you have solved the problem or used your attempts.",
  afterClosing: "Solutions open once it has closed for everybody.",
};

const RELEASES = {
  atOnce: "",
  afterEverybody: "Marks are shown when everybody's time is over.",
  byHand: "Marks are shown when an instructor releases them.",
};

export function whenText(assignment: AssignmentSummary, timeZone: string): string {
  const { phase, opensAt, dueAt, closesAt } = assignment;
  if (phase === "upcoming" && opensAt) return `Opens ${courseTime(opensAt, timeZone)}`;
  if (closesAt && assignment.quiz && assignment.quiz.state !== "notStarted") {
    return `${phase === "closed" ? "Ended" : "Ends"} ${courseTime(closesAt, timeZone)}`;
  }
  if (phase === "closed" && closesAt) return `Closed ${courseTime(closesAt, timeZone)}`;
  if (dueAt) return `${phase === "late" ? "Was due" : "Due"} ${courseTime(dueAt, timeZone)}`;
  return closesAt ? `Closes ${courseTime(closesAt, timeZone)}` : "No deadline";
}

export function rulesText(assignment: AssignmentSummary, timeZone: string): string {
  const { maxAttempts, countedAttempt, dueAt, closesAt, latePercentPerDay, isPractice } =
    assignment;
  const { quiz, items, graceMinutes, lateDays } = assignment;
  const attempts =
    maxAttempts === null
      ? "No limit on attempts"
      : `${counted(maxAttempts, "attempt")} at each problem`;
  return [
    quiz?.limitMinutes && `Time limit: ${counted(quiz.limitMinutes, "minute")}.`,
    quiz && quiz.problems < items.length && `Each student gets ${quiz.problems} of the problems.`,
    isPractice
      ? `${attempts}. Practice does not count towards your grade.`
      : `${attempts}; the ${countedAttempt} one counts.`,
    dueAt && graceMinutes > 0 && `There is a grace period of ${counted(graceMinutes, "minute")}.`,
    dueAt &&
      latePercentPerDay > 0 &&
      (lateDays
        ? `Each day begun after that ${lateRule(latePercentPerDay, true)}.`
        : `Late work loses ${latePercentPerDay}% for each day begun.`),
    dueAt && closesAt && `Nothing is taken after ${courseTime(closesAt, timeZone)}.`,
    assignment.marksHeld && RELEASES[assignment.marksRelease],
    SOLUTIONS[assignment.solutionsOpen],
  ]
    .filter(Boolean)
    .join(" ");
}

/** For the end of a problem's line, where its cap is not the assignment's. */
export function ownCapText(
  { maxAttempts }: { maxAttempts: number | null },
  assignment: AssignmentSummary,
): string {
  const isOwn = maxAttempts !== null && maxAttempts !== assignment.maxAttempts;
  return isOwn ? ` · ${counted(maxAttempts, "attempt")}` : "";
}

export function DraftBadge({ published }: { published: boolean }): ReactNode {
  return !published && <Badge tone="warning">Not published</Badge>;
}

/** What sets the reader's own terms apart, for a list. */
export function TermsBadge({ assignment }: { assignment: AssignmentSummary }): ReactNode {
  const { excuse, extended, phase, latePercent, lateDays, quiz } = assignment;
  if (excuse) return null;
  return (
    <>
      {quiz?.state === "working" ? (
        <Badge tone="warning">Running</Badge>
      ) : (
        <DueSoon terms={assignment} />
      )}
      {lateDays && lateDays.used > 0 && <Badge>{counted(lateDays.used, "late day")} used</Badge>}
      {extended && <Badge tone="accent">Extension</Badge>}
      {phase === "late" && latePercent > 0 && (
        <Badge tone="warning">Late work loses {latePercent}%</Badge>
      )}
    </>
  );
}

export function TermsNotices({ assignment }: { assignment: AssignmentSummary }): ReactNode {
  const { excuse, extended, accommodated, phase, lateDays } = assignment;
  const cost = phase === "late" && lateCost(assignment);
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
      {accommodated && !extended && <Hint>The times above include your accommodation.</Hint>}
      {lateDays && (
        <Hint>
          You have {counted(lateDays.left, "late day")} left
          {lateDays.used > 0 && `, and have used ${lateDays.used} on this assignment`}.
        </Hint>
      )}
      {cost && (
        <Callout tone="warning" title={`An answer sent now ${cost}`}>
          {assignment.countedAttempt === "best"
            ? "What you have earned so far cannot fall."
            : "It replaces your last attempt, even if that earned more."}
        </Callout>
      )}
    </>
  );
}
