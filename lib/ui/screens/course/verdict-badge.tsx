import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import type { SubmissionReport } from "../../../server/work/submissions/report";
import { Badge } from "../../primitives/badge";

export function VerdictBadge({ report }: { report: SubmissionReport }): ReactNode {
  if (report.tooLate) return <Badge>After closing</Badge>;
  if (report.replaced) return <Badge>Replaced</Badge>;
  if (report.awaitsStaff) return <Badge tone="accent">To be marked</Badge>;
  if (report.status === "pending") return <Badge tone="accent">Being graded</Badge>;
  if (report.correct === null) return <Badge>Received</Badge>;
  if (report.markedByStaff && !report.correct) return <Badge tone="accent">Marked</Badge>;
  return (
    <Badge tone={report.correct ? "success" : "warning"}>
      {report.correct ? <Check /> : <X />}
      {report.correct ? "Correct" : "Not right"}
    </Badge>
  );
}

export function pointsText({ points, outOf, latePercent }: SubmissionReport): string {
  if (points === null) return "–";
  return `${points} / ${outOf}${latePercent > 0 ? ` (late, −${latePercent}%)` : ""}`;
}
