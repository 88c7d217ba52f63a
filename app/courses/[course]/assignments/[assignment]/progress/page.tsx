import { TimerReset, Users } from "lucide-react";
import type { ReactNode } from "react";
import * as z from "zod";
import { orNotFound } from "@/app/_http/page-guards";
import { matchesWords } from "@/lib/text/search-text";
import { mayExtend } from "@/lib/policy/permissions";
import { watchQuiz } from "@/lib/server/work/quizzes/watch-quiz";
import { assignmentPage, coursePage, quizProgressPage, recordPage } from "@/lib/text/addresses";
import { counted } from "@/lib/text/wording";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { SelectField, TextField } from "@/lib/ui/primitives/field";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Page } from "@/lib/ui/primitives/page";
import { RowList } from "@/lib/ui/screens/authoring/row-list";
import { FilterBar } from "@/lib/ui/screens/grades/gradebook/filter-bar";
import { Pager } from "@/lib/ui/screens/grades/gradebook/pager";
import { termsText } from "@/lib/ui/screens/grades/gradebook/terms-text";
import { KeepCurrent } from "@/lib/ui/screens/quiz/keep-current";
import { enterCourse, type CoursePageProps } from "../../../enter-course";
import { pagePart, textPart } from "../../../page-query";
import { addTime } from "../quiz-actions";
import { MinutesField, QUIZ_STATES, SitterRow } from "./sitter-row";

export const metadata = { title: "Quiz progress" };

const PAGE_SIZE = 50;
const REFRESH_MS = 10_000;

const querySchema = z.object({
  search: textPart,
  state: textPart,
  page: pagePart,
});

export default async function QuizProgress(
  props: CoursePageProps<{ assignment: string }>,
): Promise<ReactNode> {
  const { course: courseId, assignment: id } = await props.params;
  const path = quizProgressPage(courseId, id);
  const { actor, course } = await enterCourse(courseId, path, "review");
  const now = new Date();
  const { title, usual, sitters, ...quiz } = await orNotFound(watchQuiz(actor, courseId, id, now));
  const query = querySchema.parse(await props.searchParams);
  const matching = sitters.filter(
    ({ state, student: { name, email, login, studentId, section } }) =>
      (!query.state || state === query.state) &&
      matchesWords([name, email, login, studentId, section].join(" "), query.search ?? ""),
  );
  const pages = Math.max(1, Math.ceil(matching.length / PAGE_SIZE));
  const page = Math.min(query.page, pages);
  const counts = Object.entries(QUIZ_STATES).map(
    ([state, name]) =>
      `${sitters.filter((one) => one.state === state).length} ${name.toLowerCase()}`,
  );
  const extending = mayExtend(course.role, course) && !course.archived;
  return (
    <Page
      title="Progress"
      trail={[
        { href: coursePage(course.id), label: "Assignments" },
        { href: assignmentPage(course.id, id), label: title },
      ]}
      lead={[
        termsText(usual),
        quiz.addedMinutes > 0 && `With ${counted(quiz.addedMinutes, "minute")} added`,
        quiz.accessCode && `Access code: ${quiz.accessCode}`,
      ]
        .filter(Boolean)
        .join(" · ")}
      actions={
        extending && (
          <DialogButton
            label={
              <>
                <TimerReset /> Add time for everybody
              </>
            }
            title="Add time for everybody"
            submitLabel="Add the time"
            action={addTime.bind(null, course.id, id, null)}
          >
            <MinutesField hint="The time limit and the closing both move. Whoever chose to finish stays finished. A negative number takes added time back." />
          </DialogButton>
        )
      }
    >
      <KeepCurrent everyMs={REFRESH_MS} />
      <Card flush title={counts.join(" · ")}>
        <FilterBar path={path} query={query} summary={counted(matching.length, "student")}>
          <TextField name="search" type="search" label="Search" defaultValue={query.search} />
          <SelectField name="state" label="Show" defaultValue={query.state}>
            <option value="">Everybody</option>
            {Object.entries(QUIZ_STATES).map(([state, name]) => (
              <option key={state} value={state}>
                {name}
              </option>
            ))}
          </SelectField>
        </FilterBar>
        {matching.length === 0 ? (
          <EmptyState icon={Users} title="No students to show" />
        ) : (
          <RowList wrapping>
            {matching.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE).map((sitter) => (
              <SitterRow
                key={sitter.student.id}
                {...{ sitter, now }}
                href={recordPage(course.id, sitter.student.id, id)}
                addTime={
                  extending ? addTime.bind(null, course.id, id, sitter.student.id) : undefined
                }
              />
            ))}
          </RowList>
        )}
      </Card>
      <Pager {...{ path, query, page, pages }} hasMore={page < pages} />
    </Page>
  );
}
