import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import * as z from "zod";
import { getSearchChoices, SUBMISSION_STATES } from "@/lib/server/work/marking/find-submissions";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { getMarkingQueue } from "@/lib/server/work/marking/marking-queue";
import { disputesPage, markingQueuePage, submissionsPage } from "@/lib/text/addresses";
import { counted } from "@/lib/text/wording";
import { SubmissionList } from "@/lib/ui/screens/course/submission-list";
import { Pager } from "@/lib/ui/screens/grades/gradebook/pager";
import { SubmissionFilters } from "@/lib/ui/screens/grades/gradebook/submission-filters";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../enter-course";
import { pagePart, textPart } from "../page-query";
import { MarkingQueue } from "./marking-queue";
import { waitingDisputes } from "@/lib/server/work/disputes/inbox";

export const metadata = { title: "Submissions" };

const querySchema = z.object({
  search: textPart,
  student: textPart,
  assignment: textPart,
  item: textPart,
  section: textPart,
  marker: textPart,
  state: z.enum(SUBMISSION_STATES).optional().catch(undefined),
  comment: z.coerce.number().pipe(z.int32().positive()).optional().catch(undefined),
  show: textPart,
  page: pagePart,
});

export default async function Submissions(props: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await props.params;
  const { actor, course } = await enterCourse(courseId, submissionsPage(courseId), "review");
  const { page, show, ...query } = querySchema.parse(await props.searchParams);
  const piles = await getMarkingQueue(actor, course.id);
  if (show === "to-mark") return <MarkingQueue {...{ actor, course, piles, page }} />;

  const { rows, hasMore } = await listSubmissions(actor, course.id, {
    text: query.search,
    memberId: query.student,
    assignmentId: query.assignment,
    itemId: query.item,
    section: query.section,
    state: query.state,
    markerId: query.marker,
    savedCommentId: query.comment,
    page,
  });
  const waiting = piles.reduce((sum, { count }) => sum + count, 0);
  const disputes = (await waitingDisputes(actor, course.id)).length;
  const path = submissionsPage(course.id);
  const isFiltered = Object.values(query).some(Boolean);
  return (
    <Page
      title="Submissions"
      lead={
        query.comment
          ? "Answers that have one saved comment"
          : query.student &&
            rows[0] &&
            `By ${rows[0].student}${query.assignment ? `, for ${rows[0].assignment}` : ""}`
      }
      actions={
        <>
          {isFiltered && (
            <Link href={path} className={buttonClass()}>
              All submissions
            </Link>
          )}
          <Link href={disputesPage(course.id)} className={buttonClass()}>
            {disputes > 0 ? `Disputes (${disputes})` : "Disputes"}
          </Link>
          <Link href={markingQueuePage(course.id)} className={buttonClass()}>
            {waiting > 0 ? `Marking queue (${waiting})` : "Marking queue"}
          </Link>
        </>
      }
    >
      <Card flush>
        {(isFiltered || rows.length > 0) && (
          <SubmissionFilters
            path={path}
            query={query}
            choices={await getSearchChoices(actor, course.id)}
            summary={hasMore || page > 1 ? `Page ${page}` : counted(rows.length, "submission")}
          />
        )}
        {rows.length > 0 ? (
          <SubmissionList course={course} rows={rows} />
        ) : (
          <EmptyState icon={Inbox} title={isFiltered ? "Nothing matches" : "No submissions yet"}>
            {isFiltered
              ? "Try fewer words or filters."
              : "Students' answers show here as they arrive."}
          </EmptyState>
        )}
      </Card>
      <Pager path={path} query={query} page={page} hasMore={hasMore} />
    </Page>
  );
}
