import type { ReactNode } from "react";
import type { Notice } from "../../../server/grades/notices/notices";
import { assignmentPage, itemPage } from "../../../text/addresses";
import { courseTime } from "../../../text/course-wording";
import { shortened } from "../../../text/wording";
import { LinkList } from "../../primitives/link-list";

function headline(notice: Notice): string {
  const what = `“${(notice.item ?? notice.assignment).title}”`;
  if (notice.type === "released")
    return `Marks are out for ${what}: ${notice.points} of ${notice.outOf}`;
  if (notice.type === "reply") return `The staff replied about ${what}`;
  if (notice.type === "attempts") return `Your attempts at ${what} were given back`;
  const { byRegrade, from, to, outOf } = notice;
  if (from === null) return `${what} has been marked: ${to} of ${outOf}`;
  if (to === null) return `${what} will be marked again. It had ${from} of ${outOf}`;
  return `${byRegrade ? "A regrade" : "The staff"} changed your mark for ${what} from ${from} to ${to} of ${outOf}`;
}

function pathOf(courseId: string, notice: Notice): string {
  if (!notice.item) return assignmentPage(courseId, notice.assignment.id);
  return (
    itemPage(courseId, notice.item.id) + (notice.type === "reply" ? `#${notice.submissionId}` : "")
  );
}

interface NoticeListProps {
  notices: readonly Notice[];
  course: { readonly id: string; readonly timeZone: string };
}

export function NoticeList({ notices, course }: NoticeListProps): ReactNode {
  return (
    <LinkList
      rows={notices.map((notice) => ({
        href: pathOf(course.id, notice),
        title: headline(notice),
        detail: [
          notice.type === "reply" && `“${shortened(notice.text, 160)}”`,
          notice.item && notice.assignment.title,
          courseTime(notice.at, course.timeZone),
        ]
          .filter(Boolean)
          .join(" · "),
      }))}
    />
  );
}
