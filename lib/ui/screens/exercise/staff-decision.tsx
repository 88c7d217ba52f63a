import type { ReactNode } from "react";
import type { Standing } from "../../../server/work/submissions/standing";
import { Callout } from "../../primitives/callout";

/** Says why the grade is not what the attempts earn. */
export function StaffDecision({ standing }: { standing: Standing }): ReactNode {
  const { grade, outOf, staffReason } = standing;
  if (staffReason === null) return null;
  const [title, effect] =
    grade.status === "graded"
      ? [`The staff set your points to ${grade.points} of ${outOf}`, "No attempt changes that."]
      : ["You are excused from this problem", "It counts neither for nor against you."];
  return (
    <Callout title={title}>
      <p>
        {effect} Reason: {staffReason}
      </p>
    </Callout>
  );
}
