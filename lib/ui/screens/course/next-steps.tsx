import type { ReactNode } from "react";
import { courseSettingsPage, newAssignmentPage, peoplePage } from "../../../text/addresses";
import { Card } from "../../primitives/card";
import { LinkList } from "../../primitives/link-list";

/** What an instructor sees in a course that has no assignment yet. */
export function NextSteps({ courseId }: { courseId: string }): ReactNode {
  return (
    <Card title="Next steps" flush>
      <LinkList
        rows={[
          {
            href: newAssignmentPage(courseId),
            title: "1. Set the first homework",
            detail: "Give it a deadline, add built-in problems or your own, and publish it.",
          },
          {
            href: peoplePage(courseId),
            title: "2. Bring in your students",
            detail: "Share a join link, or import the class list from your LMS.",
          },
          {
            href: courseSettingsPage(courseId),
            title: "3. Set the rules for late work",
            detail: "Give each student some late days, or let teaching assistants give extensions.",
          },
        ]}
      />
    </Card>
  );
}
