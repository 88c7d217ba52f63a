import type { ReactNode } from "react";
import { counted } from "../../../text/wording";
import type { Standing } from "../../../server/work/submissions/standing";
import { courseTime } from "../../../text/course-wording";

/** What pressing Submit now would do. */
export function SubmitTerms({
  standing,
  timeZone,
}: {
  standing: Standing;
  timeZone: string;
}): ReactNode {
  const { phase, dueAt, closesAt, latePercent, attemptsLeft, countedAttempt } = standing;
  if (phase === "closed") return "This assignment has closed.";
  if (attemptsLeft === 0) return "You have used all your attempts.";
  const attempts =
    attemptsLeft === null ? "No limit on attempts" : `${counted(attemptsLeft, "attempt")} left`;
  const [verb, deadline] =
    phase === "late" || dueAt === null ? ["Closes", closesAt] : ["Due", dueAt];
  return (
    <>
      {phase === "late" && (
        <strong>
          {latePercent > 0
            ? `Late: an answer sent now loses ${latePercent}%. `
            : "Late, with no penalty. "}
        </strong>
      )}
      {attempts}; the {countedAttempt} one counts.
      {deadline && (
        <span suppressHydrationWarning>{` ${verb} ${courseTime(deadline, timeZone)}.`}</span>
      )}
      {phase === "open" &&
        dueAt &&
        standing.latePercentPerDay > 0 &&
        ` After that, each day begun costs ${standing.latePercentPerDay}%.`}
      {standing.extended && " This includes your extension."}
    </>
  );
}
