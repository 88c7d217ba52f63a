import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import * as z from "zod";
import { listSubmissions } from "@/lib/server/submissions/list-submissions";
import { SubmissionsTable } from "@/lib/ui/course/submissions-table";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Row } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/shell/link";
import { Page } from "@/lib/ui/shell/page";
import { enterCourse, type CoursePageProps } from "../enter-course";

export const metadata = { title: "Submissions" };

const querySchema = z
  .object({
    student: z.string().optional(),
    assignment: z.string().optional(),
    show: z.literal("to-mark").optional(),
    page: z.coerce.number().int().min(1).max(100_000).default(1),
  })
  .catch({ page: 1 });

export default async function Submissions(props: CoursePageProps): Promise<ReactNode> {
  const { actor, course, base } = await enterCourse(
    (await props.params).course,
    "/submissions",
    "review",
  );
  const { page, ...filter } = querySchema.parse(await props.searchParams);
  const toMark = filter.show === "to-mark";
  const { rows, hasMore } = await listSubmissions(actor, course.id, {
    memberId: filter.student,
    assignmentId: filter.assignment,
    toMark,
    page,
  });
  const pathname = `${base}/submissions`;
  const link = (label: string, query: Record<string, string | number>): ReactNode => (
    <Link href={{ pathname, query }} className={buttonClass()}>
      {label}
    </Link>
  );
  return (
    <Page
      title={toMark ? "Marking queue" : "Submissions"}
      lead={
        filter.student &&
        rows[0] &&
        `By ${rows[0].student}${filter.assignment ? `, for ${rows[0].assignment}` : ""}`
      }
      actions={
        Object.keys(filter).length > 0
          ? link("All submissions", {})
          : link("Marking queue", { show: "to-mark" })
      }
    >
      <Card flush>
        {rows.length > 0 ? (
          <SubmissionsTable course={course} rows={rows} />
        ) : (
          <EmptyState icon={Inbox} title={toMark ? "Nothing to mark" : "No submissions yet"}>
            {toMark
              ? "Written answers, and those too large for the grader, wait here."
              : "Students' answers show here as they arrive."}
          </EmptyState>
        )}
      </Card>
      <Row>
        {page > 1 && link("Previous page", { ...filter, page: page - 1 })}
        {hasMore && link("Next page", { ...filter, page: page + 1 })}
      </Row>
    </Page>
  );
}
