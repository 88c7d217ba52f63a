import type { ReactNode } from "react";
import { may } from "@/lib/policy/permissions";
import type { Actor } from "@/lib/server/accounts/actor";
import type { CourseSummary } from "@/lib/server/courses/list-courses";
import type { AssignmentSummary } from "@/lib/server/grades/gradebook/list-assignments";
import { listNotices } from "@/lib/server/grades/notices/notices";
import { waitingDisputes } from "@/lib/server/work/disputes/inbox";
import { disputesPage } from "@/lib/text/addresses";
import { counted } from "@/lib/text/wording";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { Link } from "@/lib/ui/primitives/link";
import { ActionButton } from "@/lib/ui/screens/authoring/action-button";
import { NoticeList } from "@/lib/ui/screens/course/notice-list";
import { markRead } from "./notice-actions";

interface NewsProps {
  actor: Actor;
  course: CourseSummary;
  assignments: readonly AssignmentSummary[];
}

/** A student's notices, or for staff the disputes that wait. */
export async function News({ actor, course, assignments }: NewsProps): Promise<ReactNode> {
  if (course.archived) return null;
  if (may(course.role, "review")) {
    const { length } = await waitingDisputes(actor, course.id);
    return (
      length > 0 && (
        <Callout>
          <p>
            <Link href={disputesPage(course.id)}>{counted(length, "dispute")}</Link>{" "}
            {length === 1 ? "is" : "are"} waiting for a reply.
          </p>
        </Callout>
      )
    );
  }
  const notices = await listNotices(actor, course.id, assignments);
  const [newest] = notices;
  if (!newest) return null;
  return (
    <Card
      flush
      title="New for you"
      actions={
        <ActionButton size="small" action={markRead.bind(null, course.id, newest.at)}>
          Mark as read
        </ActionButton>
      }
    >
      <NoticeList notices={notices} course={course} />
    </Card>
  );
}
