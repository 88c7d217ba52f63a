import type { ReactNode } from "react";
import { Card } from "../../primitives/card";
import { LinkList } from "../../primitives/link-list";

/** What an instructor sees in a course that has no assignment yet. */
export function NextSteps({ base }: { base: string }): ReactNode {
  return (
    <Card title="Next steps" flush>
      <LinkList
        rows={[
          {
            href: `${base}/assignments/new`,
            title: "1. Set the first homework",
            detail: "Give it a deadline, add built-in problems or your own, and publish it.",
          },
          {
            href: `${base}/people`,
            title: "2. Bring in your students",
            detail: "Share a join link, or import the class list from your LMS.",
          },
          {
            href: `${base}/settings`,
            title: "3. Match your textbook",
            detail: "Choose the sign for the empty word, and how expressions are written.",
          },
        ]}
      />
    </Card>
  );
}
