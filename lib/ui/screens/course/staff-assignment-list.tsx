import type { ReactNode } from "react";
import { counted } from "../../../text/wording";
import type { AssignmentSummary } from "../../../server/grades/gradebook/list-assignments";
import type { ClassProgress } from "../../../server/grades/gradebook/class-progress";
import { assignmentPage } from "../../../text/addresses";
import { Badge } from "../../primitives/badge";
import { LinkList } from "../../primitives/link-list";
import { DraftBadge, whenText } from "./assignment-facts";
import { ProgressMeter } from "./progress-meter";

interface Props {
  courseId: string;
  timeZone: string;
  assignments: readonly AssignmentSummary[];
  progress: ClassProgress;
}

/** Where a student has their own marks, staff have the class's progress. */
export function StaffAssignmentList({
  courseId,
  timeZone,
  assignments,
  progress,
}: Props): ReactNode {
  const rows = assignments.map((assignment) => {
    const { id, title, items, outOf, isPractice, published } = assignment;
    const own = progress.on(id);
    return {
      href: assignmentPage(courseId, id),
      title,
      detail: [
        assignment.quiz && "Quiz",
        assignment.groupSize && "Group work",
        counted(items.length, "problem"),
        !isPractice && counted(outOf, "point"),
        whenText(assignment, timeZone),
      ]
        .filter(Boolean)
        .join(" · "),
      aside: (
        <>
          <DraftBadge published={published} />
          {own.toMark > 0 && <Badge tone="accent">{own.toMark} to mark</Badge>}
          <ProgressMeter {...own} />
        </>
      ),
    };
  });
  return <LinkList rows={rows} />;
}
