import type { ReactNode } from "react";
import type { AssignmentSummary } from "../../server/assignments/list-assignments";
import { Badge } from "../primitives/badge";
import { counted, courseTime } from "./wording";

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
  ]
    .filter(Boolean)
    .join(" ");
}

export function DraftBadge({ published }: { published: boolean }): ReactNode {
  return !published && <Badge tone="warning">Not published</Badge>;
}
