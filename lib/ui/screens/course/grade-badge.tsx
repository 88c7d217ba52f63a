import { Check } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "../../../text/wording";
import type { Marked } from "../../../policy/grade";
import { Badge } from "../../primitives/badge";

export function GradeBadge({ grade, outOf }: Marked): ReactNode {
  switch (grade.status) {
    case "none":
      return <Badge>{counted(outOf, "point")}</Badge>;
    case "pending":
      return <Badge tone="accent">Not graded yet</Badge>;
    case "excused":
      return <Badge>{grade.undrawn ? "Not drawn" : "Excused"}</Badge>;
    case "graded": {
      const full = grade.points >= outOf;
      return (
        <Badge tone={full ? "success" : "warning"}>
          {full && <Check />}
          {grade.points} / {outOf}
          {grade.provisional && " so far"}
        </Badge>
      );
    }
  }
}
