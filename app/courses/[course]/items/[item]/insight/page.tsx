import { ChartBar, Pencil } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { isGroupedByLanguage } from "@/lib/exercises/registry";
import { counted } from "@/lib/text/wording";
import { may } from "@/lib/policy/permissions";
import { getInsight } from "@/lib/server/grades/insight/get-insight";
import { getMarkingQueue } from "@/lib/server/work/marking/marking-queue";
import {
  assignmentPage,
  editProblemPage,
  insightPage,
  recordPage,
  regradePage,
  similarPage,
  markNextPage,
  withQuery,
} from "@/lib/text/addresses";
import { FieldGrid } from "@/lib/ui/primitives/forms/field-grid";
import { BarChart } from "@/lib/ui/screens/grades/insight/bar-chart";
import { GroupCard } from "@/lib/ui/screens/grades/insight/group-card";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Markdown } from "@/lib/ui/primitives/markdown";
import { Hint, Stack } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../../../enter-course";
import { learn, respond } from "./actions";

export const metadata = { title: "Insight" };

export default async function Insight(
  props: CoursePageProps<{ item: string }>,
): Promise<ReactNode> {
  const { course: courseId, item: itemId } = await props.params;
  const { actor, course } = await enterCourse(courseId, insightPage(courseId, itemId), "review");
  const insight = await orNotFound(getInsight(actor, courseId, itemId));
  const { assignment, tried, groups, smallerGroups } = insight;
  const pile = (await getMarkingQueue(actor, courseId)).find((one) => one.itemId === itemId);
  const question = groups[0]?.example.question;
  return (
    <Page
      title={`Insight: ${insight.title}`}
      trail={[{ href: assignmentPage(course.id, assignment.id), label: assignment.title }]}
      lead={`Tried by ${tried} of ${counted(insight.students, "student")}, and solved by ${insight.solved}.`}
      actions={
        <>
          {tried > 1 && (
            <Link href={similarPage(course.id, itemId)} className={buttonClass()}>
              Similar answers
            </Link>
          )}
          {may(course.role, "manage") && !course.archived && (
            <>
              <Link href={editProblemPage(course.id, insight.problemId)} className={buttonClass()}>
                <Pencil /> Edit the problem
              </Link>
              <Link href={regradePage(course.id, itemId)} className={buttonClass()}>
                Regrade
              </Link>
            </>
          )}
        </>
      }
    >
      {insight.keyInDoubt && (
        <Callout tone="warning" title="The key may be wrong">
          <p>
            Many students gave the first answer below. That is a common misconception, an unclear
            statement or a wrong key: check its counterexample against the statement.
          </p>
          {question?.statement && <Markdown text={question.statement} />}
        </Callout>
      )}
      {pile && (
        <Callout title="Some answers are not marked yet">
          <p>
            The scores below leave them out.{" "}
            <Link href={withQuery(markNextPage(course.id), { item: pile.itemId })}>
              Mark {counted(pile.count, "answer")}
            </Link>
          </p>
        </Callout>
      )}
      {tried === 0 ? (
        <Card>
          <EmptyState icon={ChartBar} title="No answers yet">
            Scores, attempts and common mistakes show here as students submit.
          </EmptyState>
        </Card>
      ) : (
        <FieldGrid>
          <Card title="Students by score">
            <BarChart heading="Score" bars={insight.scores} />
          </Card>
          <Card title="Students by attempts">
            <BarChart heading="Attempts" bars={insight.attempts} />
          </Card>
        </FieldGrid>
      )}
      {question && (
        <Stack gap={1}>
          <h2>Common mistakes</h2>
          <Hint>
            {isGroupedByLanguage(question.kind)
              ? "Answers that accept the same words are one group, however they were drawn or written."
              : "Identical answers are one group."}
          </Hint>
        </Stack>
      )}
      {groups.map((group) => (
        <GroupCard
          key={group.id}
          byLanguage={isGroupedByLanguage(group.example.question.kind)}
          group={group}
          recordOf={(memberId) => recordPage(course.id, memberId, assignment.id)}
          learn={
            insight.learnsMistakes && may(course.role, "manage")
              ? learn.bind(null, { courseId, itemId }, group.example.id)
              : undefined
          }
          respond={
            course.archived
              ? undefined
              : respond.bind(null, courseId, {
                  submissionIds: group.submissionIds,
                  replaces: group.staffMarks,
                })
          }
        />
      ))}
      {smallerGroups > 0 && <Hint>And {counted(smallerGroups, "rarer wrong answer")}.</Hint>}
    </Page>
  );
}
