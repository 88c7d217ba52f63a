import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import type { Actor } from "@/lib/server/accounts/actor";
import type { CourseSummary } from "@/lib/server/courses/list-courses";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { getMarkingProgress } from "@/lib/server/work/marking/marking-progress";
import type { Pile } from "@/lib/server/work/marking/marking-queue";
import { markNextPage, submissionsPage, withQuery } from "@/lib/text/addresses";
import { counted } from "@/lib/text/wording";
import { Badge } from "@/lib/ui/primitives/badge";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Link } from "@/lib/ui/primitives/link";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Page } from "@/lib/ui/primitives/page";
import { SubmissionList } from "@/lib/ui/screens/course/submission-list";
import { Pager } from "@/lib/ui/screens/grades/gradebook/pager";
import { ProgressCard } from "@/lib/ui/screens/marking/progress-card";
import { hideNames } from "./actions";

interface MarkingQueueProps {
  actor: Actor;
  course: CourseSummary;
  piles: readonly Pile[];
  page: number;
}

export async function MarkingQueue(props: MarkingQueueProps): Promise<ReactNode> {
  const { actor, course, piles, page } = props;
  const { rows, hasMore } = await listSubmissions(actor, course.id, { toMark: true, page });
  const progress = await getMarkingProgress(actor, course.id);
  const waiting = piles.reduce((sum, { count }) => sum + count, 0);
  const mayHide = course.role === "instructor" && !course.archived;
  const path = submissionsPage(course.id);
  return (
    <Page
      title="Marking queue"
      lead={
        waiting > 0 &&
        `${counted(waiting, "answer")} to mark. Saving a mark opens the next one that no colleague has open.`
      }
      actions={
        <Link href={path} className={buttonClass()}>
          All submissions
        </Link>
      }
    >
      <Card title={waiting > 0 && "By problem"} flush>
        {waiting > 0 ? (
          <LinkList
            rows={piles.map(({ problem, assignment, count, itemId }) => ({
              href: withQuery(markNextPage(course.id), { item: itemId }),
              title: problem,
              detail: assignment,
              aside: <Badge tone="accent">Mark {count}</Badge>,
            }))}
          />
        ) : (
          <EmptyState icon={Inbox} title="Nothing to mark">
            Written answers, and those too large for the grader, wait here.
          </EmptyState>
        )}
      </Card>
      {progress.map((one) => (
        <ProgressCard
          key={one.id}
          courseId={course.id}
          assignment={one}
          toggleNames={
            mayHide ? hideNames.bind(null, course.id, one.id, !one.namesHidden) : undefined
          }
        />
      ))}
      {rows.length > 0 && (
        <Card flush title="Waiting answers">
          <SubmissionList course={course} rows={rows} />
        </Card>
      )}
      <Pager path={path} query={{ show: "to-mark" }} page={page} hasMore={hasMore} />
    </Page>
  );
}
