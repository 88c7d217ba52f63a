import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { mayExtend } from "@/lib/policy/permissions";
import { isInSection } from "@/lib/policy/sections";
import { counted, listed } from "@/lib/text/wording";
import { listExtensions } from "@/lib/server/assignments/list-extensions";
import { getAssignmentRecord } from "@/lib/server/grades/gradebook/student-record";
import { gradebookPage, recordPage, studentPage } from "@/lib/text/addresses";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import {
  ProblemCard,
  ReasonField,
  RecordBadge,
} from "@/lib/ui/screens/grades/gradebook/problem-record";
import { canExtend, termsText } from "@/lib/ui/screens/grades/gradebook/terms-text";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { Hint, Stack } from "@/lib/ui/primitives/stack";
import { Page } from "@/lib/ui/primitives/page";
import { ExtensionButtons } from "../../../../assignments/[assignment]/extensions/extension-buttons";
import { enterCourse, type CoursePageProps } from "../../../../enter-course";
import { excuseAll, excuseProblem, override, restoreAll, restoreProblem } from "./actions";

export const metadata = { title: "A student's assignment" };

export default async function StudentAssignment(
  props: CoursePageProps<{ student: string; assignment: string }>,
): Promise<ReactNode> {
  const { course: courseId, student: memberId, assignment: assignmentId } = await props.params;
  const { actor, course } = await enterCourse(
    courseId,
    recordPage(courseId, memberId, assignmentId),
    "review",
  );
  const [record, { usual, capped, extensions }] = await orNotFound(
    Promise.all([
      getAssignmentRecord(actor, courseId, memberId, assignmentId),
      listExtensions(actor, courseId, assignmentId),
    ]),
  );
  const { student, title, terms, problems } = record;
  const own = extensions.find((one) => one.memberId === memberId);
  const sections = extensions.flatMap(({ section }) =>
    section && isInSection(student.section, section) ? section : [],
  );
  const target = { memberId, assignmentId };
  const excuseButton = terms.excuse ? (
    <DialogButton
      label="Count it again"
      title={`Count ${title} again?`}
      submitLabel="Remove the excuse"
      action={restoreAll.bind(null, courseId, target)}
      stored={{ excuse: terms.excuse }}
    >
      <p>The grade follows the attempts and overrides again.</p>
    </DialogButton>
  ) : (
    <DialogButton
      label="Excuse from all of it"
      title={`Excuse from ${title}?`}
      submitLabel="Excuse from the assignment"
      action={excuseAll.bind(null, courseId, target)}
      stored={{ excuse: null }}
    >
      <p>It then counts neither for nor against {student.name}, whose work is kept.</p>
      <ReasonField />
    </DialogButton>
  );
  return (
    <Page
      title={`${student.name}: ${title}`}
      trail={[
        { href: gradebookPage(course.id), label: "Gradebook" },
        { href: studentPage(course.id, memberId), label: student.name },
      ]}
      actions={
        <>
          <RecordBadge {...record} />
          {!course.archived && excuseButton}
        </>
      }
    >
      {terms.excuse && (
        <Callout title="Excused from the whole assignment">Reason: {terms.excuse}</Callout>
      )}
      <Card
        title="Deadline and attempts"
        actions={
          mayExtend(course.role, course) &&
          !course.archived &&
          (own ?? canExtend({ usual, capped })) && (
            <ExtensionButtons
              {...{ courseId, assignmentId, usual, capped, own }}
              holder={{ memberId, section: null }}
              name={student.name}
            />
          )
        }
      >
        <Stack gap={1}>
          <p>{termsText(terms)}</p>
          <Hint>
            {own && "This includes their own extension. "}
            {sections.length > 0 && `This includes the extension of section ${listed(sections)}. `}
            {terms.accommodated && "This includes their accommodation. "}
            {terms.lateDays && `They have used ${counted(terms.lateDays.used, "late day")} on it. `}
            {terms.dueAt &&
              terms.latePercentPerDay > 0 &&
              `Late work loses ${terms.latePercentPerDay}% for each day begun. `}
            The {terms.countedAttempt} attempt counts.
          </Hint>
        </Stack>
      </Card>
      {problems.map((problem, index) => {
        const cell = { memberId, itemId: problem.id };
        const actions = {
          set: override.bind(null, courseId, cell),
          excuse: excuseProblem.bind(null, courseId, cell),
          remove: restoreProblem.bind(null, courseId, cell),
        };
        return (
          <ProblemCard
            key={problem.id}
            number={index + 1}
            problem={problem}
            courseId={course.id}
            timeZone={course.timeZone}
            actions={course.archived || terms.excuse ? undefined : actions}
          />
        );
      })}
    </Page>
  );
}
