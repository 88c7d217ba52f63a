import { GitCompareArrows } from "lucide-react";
import type { ReactNode } from "react";
import * as z from "zod";
import { orNotFound } from "@/app/_http/page-guards";
import { getSimilar } from "@/lib/server/grades/copies/get-similar";
import { assignmentPage, insightPage, similarPage, submissionPage } from "@/lib/text/addresses";
import { courseTime } from "@/lib/text/course-wording";
import { counted } from "@/lib/text/wording";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { Page } from "@/lib/ui/primitives/page";
import { Hint } from "@/lib/ui/primitives/stack";
import { PairCard } from "@/lib/ui/screens/grades/copies/pair-card";
import { Pager } from "@/lib/ui/screens/grades/gradebook/pager";
import { KeepCurrent } from "@/lib/ui/screens/quiz/keep-current";
import { enterCourse, type CoursePageProps } from "../../../enter-course";
import { pagePart } from "../../../page-query";

export const metadata = { title: "Similar answers" };

export default async function SimilarAnswers(
  props: CoursePageProps<{ item: string }>,
): Promise<ReactNode> {
  const { course: courseId, item: itemId } = await props.params;
  const path = similarPage(courseId, itemId);
  const { actor, course } = await enterCourse(courseId, path, "review");
  const { page } = z.object({ page: pagePart }).parse(await props.searchParams);
  const { title, assignment, found } = await orNotFound(
    getSimilar(actor, courseId, itemId, { page }),
  );
  return (
    <Page
      title={`Similar answers: ${title}`}
      trail={[
        { href: assignmentPage(course.id, assignment.id), label: assignment.title },
        { href: insightPage(course.id, itemId), label: "Insight" },
      ]}
      lead={
        found &&
        `${counted(found.total, "pair")} among the ${found.authors} who had answered by ${courseTime(found.comparedAt, course.timeZone)}.`
      }
    >
      {!found && (
        <Card>
          <EmptyState icon={GitCompareArrows} title="Comparing the answers">
            The assignment&apos;s problems are compared together, which takes a minute or two in a
            large class. The pairs will show here by themselves.
          </EmptyState>
          <KeepCurrent everyMs={2000} />
        </Card>
      )}
      {found?.total === 0 && (
        <Card>
          <EmptyState icon={GitCompareArrows} title="No pair stands out">
            Right answers are often alike by nature, so only what is accidental and rare in this
            class is compared. Photos and PDFs are not compared.
          </EmptyState>
        </Card>
      )}
      {found && found.total > 0 && (
        <Callout title="A likeness is not a finding">
          <p>
            These pairs share details that are rare in this class, the strongest first. Chance, a
            book or an office hour can explain that, and the times do not show who wrote first.
            Nothing here changes a mark, and students cannot see it.
          </p>
        </Callout>
      )}
      {found?.pairs.map((pair) => (
        <PairCard
          key={pair.sides.map(({ shown }) => shown.id).join()}
          pair={pair}
          timeZone={course.timeZone}
          addressOf={(id) => submissionPage(course.id, id)}
          pageOf={(id, at) => similarPage(course.id, id) + (at > 1 ? `?page=${at}` : "")}
        />
      ))}
      {found?.isCut && <Hint>There were too many pairs to list, so the weakest are left out.</Hint>}
      {found && (
        <Pager
          path={path}
          query={{}}
          page={found.page}
          pages={found.pages}
          hasMore={found.page < found.pages}
        />
      )}
    </Page>
  );
}
