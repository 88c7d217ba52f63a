import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import * as z from "zod";
import { listDisputes } from "@/lib/server/work/disputes/inbox";
import { disputesPage, submissionPage, submissionsPage, withQuery } from "@/lib/text/addresses";
import { courseTime } from "@/lib/text/course-wording";
import { scorePercent, shortened } from "@/lib/text/wording";
import { Badge } from "@/lib/ui/primitives/badge";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Link } from "@/lib/ui/primitives/link";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Page } from "@/lib/ui/primitives/page";
import { Pager } from "@/lib/ui/screens/grades/gradebook/pager";
import { enterCourse, type CoursePageProps } from "../../enter-course";
import { pagePart, textPart } from "../../page-query";

export const metadata = { title: "Disputes" };

const querySchema = z.object({ show: textPart, page: pagePart });

export default async function Disputes(props: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await props.params;
  const path = disputesPage(courseId);
  const { actor, course } = await enterCourse(courseId, path, "review");
  const { show, page } = querySchema.parse(await props.searchParams);
  const answered = show === "answered";
  const { rows, hasMore } = await listDisputes(actor, course.id, { answered, page });
  return (
    <Page
      title="Disputes"
      trail={[{ href: submissionsPage(course.id), label: "Submissions" }]}
      lead={
        answered
          ? "Those that have a reply, newest first."
          : "Students' questions about marks, oldest first."
      }
      actions={
        <Link
          href={answered ? path : withQuery(path, { show: "answered" })}
          className={buttonClass()}
        >
          {answered ? "Waiting disputes" : "Answered disputes"}
        </Link>
      }
    >
      <Card flush>
        {rows.length === 0 ? (
          <EmptyState
            icon={Inbox}
            title={answered ? "None has been answered" : "No dispute is waiting"}
          >
            Students can ask about a mark where the assignment's settings give them days to dispute
            it.
          </EmptyState>
        ) : (
          <LinkList
            rows={rows.map(
              ({ submissionId, student, problem, assignment, score, marker, last }) => ({
                href: submissionPage(course.id, submissionId),
                title: `${student}: ${problem}`,
                detail: (
                  <>
                    “{shortened(last.text, 160)}”<br />
                    {assignment} · marked by {marker ?? "the grader"} ·{" "}
                    {courseTime(last.at, course.timeZone)}
                  </>
                ),
                aside: <Badge>{score === null ? "To be marked" : scorePercent(score)}</Badge>,
              }),
            )}
          />
        )}
      </Card>
      <Pager path={path} query={{ show }} page={page} hasMore={hasMore} />
    </Page>
  );
}
