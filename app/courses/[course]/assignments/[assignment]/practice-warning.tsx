import type { ReactNode } from "react";
import type { ManagedItem } from "@/lib/server/assignments/assignment-items";
import { assignmentPage } from "@/lib/text/addresses";
import { Callout } from "@/lib/ui/primitives/callout";
import { Link } from "@/lib/ui/primitives/link";

/** A course that starts from the built-in one has nearly every built-in problem as practice. */
export function PracticeWarning({
  courseId,
  items,
}: {
  courseId: string;
  items: readonly ManagedItem[];
}): ReactNode {
  if (!items.some(({ practisedIn }) => practisedIn)) return null;
  return (
    <Callout tone="warning" title="Students can find the answer in this course’s practice">
      <ul>
        {items.map(
          ({ id, title, practisedIn }) =>
            practisedIn && (
              <li key={id}>
                “{title}” is also in{" "}
                <Link href={assignmentPage(courseId, practisedIn.id)}>{practisedIn.title}</Link>
              </li>
            ),
        )}
      </ul>
      <p>Remove it there, or unpublish that practice until this has closed.</p>
    </Callout>
  );
}
