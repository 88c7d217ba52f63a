import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import * as z from "zod";
import { counted } from "@/lib/text/wording";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { getMarkingQueue } from "@/lib/server/work/marking/marking-queue";
import { submissionPage, submissionsPage } from "@/lib/text/addresses";
import { SubmissionList } from "@/lib/ui/screens/course/submission-list";
import { Pager } from "@/lib/ui/screens/grades/gradebook/pager";
import { Badge } from "@/lib/ui/primitives/badge";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../enter-course";
import { pagePart } from "../page-query";

export const metadata = { title: "Submissions" };

const querySchema = z
  .object({
    student: z.string().optional(),
    assignment: z.string().optional(),
    show: z.literal("to-mark").optional(),
    page: pagePart,
  })
  .catch({ page: 1 });

export default async function Submissions(props: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await props.params;
  const { actor, course } = await enterCourse(courseId, submissionsPage(courseId), "review");
  const { page, ...filter } = querySchema.parse(await props.searchParams);
  const toMark = filter.show === "to-mark";
  const { rows, hasMore } = await listSubmissions(actor, course.id, {
    memberId: filter.student,
    assignmentId: filter.assignment,
    toMark,
    page,
  });
  const piles = await getMarkingQueue(actor, course.id);
  const waiting = piles.reduce((sum, { count }) => sum + count, 0);
  const pathname = submissionsPage(course.id);
  const link = (label: string, query: Record<string, string | number>): ReactNode => (
    <Link href={{ pathname, query }} className={buttonClass()}>
      {label}
    </Link>
  );
  return (
    <Page
      title={toMark ? "Marking queue" : "Submissions"}
      lead={
        toMark
          ? waiting > 0 &&
            `${counted(waiting, "answer")} to mark. Saving a mark opens the next one.`
          : filter.student &&
            rows[0] &&
            `By ${rows[0].student}${filter.assignment ? `, for ${rows[0].assignment}` : ""}`
      }
      actions={
        Object.keys(filter).length > 0
          ? link("All submissions", {})
          : link(waiting > 0 ? `Marking queue (${waiting})` : "Marking queue", { show: "to-mark" })
      }
    >
      {toMark && waiting > 0 && (
        <Card title="By problem" flush>
          <LinkList
            rows={piles.map(({ problem, assignment, count, firstId }) => ({
              href: submissionPage(course.id, firstId),
              title: problem,
              detail: assignment,
              aside: <Badge tone="accent">Mark {count}</Badge>,
            }))}
          />
        </Card>
      )}
      <Card flush title={toMark && waiting > 0 && "Every answer"}>
        {rows.length > 0 ? (
          <SubmissionList course={course} rows={rows} />
        ) : (
          <EmptyState icon={Inbox} title={toMark ? "Nothing to mark" : "No submissions yet"}>
            {toMark
              ? "Written answers, and those too large for the grader, wait here."
              : "Students' answers show here as they arrive."}
          </EmptyState>
        )}
      </Card>
      <Pager path={pathname} query={filter} page={page} hasMore={hasMore} />
    </Page>
  );
}
