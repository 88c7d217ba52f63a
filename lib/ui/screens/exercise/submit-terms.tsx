import type { ReactNode } from "react";
import { counted } from "../../../text/wording";
import type { Standing } from "../../../server/work/submissions/standing";
import { courseTime } from "../../../text/course-wording";
import { lateCost, lateRule } from "../course/late-wording";

/** What pressing Submit now would do. */
export function SubmitTerms({
  standing,
  timeZone,
}: {
  standing: Standing;
  timeZone: string;
}): ReactNode {
  const { phase, dueAt, closesAt, attemptsLeft, countedAttempt, graceMinutes, quiz } = standing;
  if (phase === "closed" && quiz) {
    return "Your time is over. A well-formed draft that you had not submitted is handed in for you, if an attempt was left.";
  }
  if (phase === "closed") return "This assignment has closed.";
  if (attemptsLeft === 0)
    return standing.group
      ? "Your group has used all its attempts."
      : "You have used all your attempts.";
  const attempts =
    attemptsLeft === null ? "No limit on attempts" : `${counted(attemptsLeft, "attempt")} left`;
  if (quiz) {
    return `${attempts}; the ${countedAttempt} one counts. When your time is over, your draft is handed in if it is well formed.`;
  }
  const cost = lateCost(standing);
  const free = standing.lateDays
    ? "Late, but your late days cover it. "
    : "Late, with no penalty. ";
  const [verb, deadline] =
    phase === "late" || dueAt === null ? ["Closes", closesAt] : ["Due", dueAt];
  return (
    <>
      {phase === "late" && <strong>{cost ? `Late: an answer sent now ${cost}. ` : free}</strong>}
      {standing.group && "For your whole group. "}
      {standing.group === null && "For you alone. "}
      {attempts}; the {countedAttempt} one counts.
      {deadline && (
        <span suppressHydrationWarning>{` ${verb} ${courseTime(deadline, timeZone)}.`}</span>
      )}
      {phase === "open" &&
        dueAt &&
        graceMinutes > 0 &&
        ` Grace period: ${counted(graceMinutes, "minute")}.`}
      {phase === "open" &&
        dueAt &&
        standing.latePercentPerDay > 0 &&
        ` After that, each day begun ${lateRule(standing.latePercentPerDay, standing.takesLateDays)}.`}
      {standing.extended && " This includes your extension."}
    </>
  );
}
