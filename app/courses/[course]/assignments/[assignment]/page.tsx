import { CalendarClock, Send, Settings, Shapes, Table, Timer, Users } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { may } from "@/lib/policy/permissions";
import { getAssignment } from "@/lib/server/grades/gradebook/list-assignments";
import {
  assignmentPage,
  assignmentSettingsPage,
  coursePage,
  extensionsPage,
  gradebookPage,
  groupsPage,
  itemPage,
  quizProgressPage,
} from "@/lib/text/addresses";
import { ActionButton } from "@/lib/ui/screens/authoring/action-button";
import {
  DraftBadge,
  ownCapText,
  rulesText,
  TermsNotices,
  whenText,
} from "@/lib/ui/screens/course/assignment-facts";
import { DueSoon } from "@/lib/ui/screens/course/due-soon";
import { GradeBadge } from "@/lib/ui/screens/course/grade-badge";
import { QuizCard } from "@/lib/ui/screens/quiz/quiz-card";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../../enter-course";
import { publish } from "../actions";
import { AssignmentItems } from "./assignment-items";
import { finish } from "./quiz-actions";
import { ReleaseNotice } from "./release-notice";
import { OwnGroup } from "./groups/own-group";
import { Prose } from "@/lib/ui/primitives/prose";

export const metadata = { title: "Assignment" };

export default async function Assignment(
  props: CoursePageProps<{ assignment: string }>,
): Promise<ReactNode> {
  const params = await props.params;
  const { actor, course } = await enterCourse(
    params.course,
    assignmentPage(params.course, params.assignment),
  );
  const assignment = await orNotFound(getAssignment(actor, course.id, params.assignment));
  const manages = may(course.role, "manage");
  const arranges = manages && !course.archived;
  const reviews = may(course.role, "review");
  const { id: assignmentId, quiz } = assignment;
  return (
    <Page
      title={assignment.title}
      help={reviews || quiz ? undefined : "students/submitting#meet-the-deadline"}
      trail={[{ href: coursePage(course.id), label: "Assignments" }]}
      lead={`${whenText(assignment, course.timeZone)}. ${rulesText(assignment, course.timeZone)}`}
      actions={
        <>
          <DraftBadge published={assignment.published} />
          {!reviews && !assignment.excuse && !quiz && <DueSoon terms={assignment} />}
          <GradeBadge grade={assignment.grade} outOf={assignment.outOf} />
          {reviews && assignment.published && !assignment.isPractice && (
            <Link
              href={`${gradebookPage(course.id)}?assignment=${assignment.id}`}
              className={buttonClass()}
            >
              <Table /> Grades
            </Link>
          )}
          {reviews && assignment.groupSize !== null && (
            <Link href={groupsPage(course.id, assignmentId)} className={buttonClass()}>
              <Users /> Groups
            </Link>
          )}
          {reviews && quiz && (
            <Link href={quizProgressPage(course.id, assignmentId)} className={buttonClass()}>
              <Timer /> Progress
            </Link>
          )}
          {reviews && assignment.items.length > 0 && (
            <Link href={extensionsPage(course.id, params.assignment)} className={buttonClass()}>
              <CalendarClock /> Extensions
            </Link>
          )}
          {manages && (
            <Link
              href={assignmentSettingsPage(course.id, params.assignment)}
              className={buttonClass()}
            >
              <Settings /> Settings
            </Link>
          )}
          {arranges && !assignment.published && assignment.items.length > 0 && (
            <ActionButton variant="primary" action={publish.bind(null, course.id, assignment.id)}>
              <Send /> Publish
            </ActionButton>
          )}
        </>
      }
    >
      {!reviews && <TermsNotices assignment={assignment} />}
      {!reviews && assignment.groupSize !== null && (
        <OwnGroup
          actor={actor}
          target={{ courseId: course.id, assignmentId }}
          isOver={course.archived || assignment.phase === "closed"}
        />
      )}
      {assignment.instructions && (
        <Card title="Instructions">
          <Prose text={assignment.instructions} />
        </Card>
      )}
      {!reviews && quiz && (
        <QuizCard
          {...{ assignment, quiz }}
          timeZone={course.timeZone}
          courseId={course.id}
          accountId={actor.id}
          finish={finish.bind(null, course.id, assignmentId)}
        />
      )}
      {reviews && assignment.published && assignment.marksRelease !== "atOnce" && (
        <ReleaseNotice {...{ actor, assignmentId }} courseId={course.id} decides={arranges} />
      )}
      {reviews ? (
        <AssignmentItems {...{ actor, assignment, arranges }} courseId={course.id} />
      ) : (
        quiz?.state !== "notStarted" && (
          <Card flush>
            {assignment.items.length === 0 ? (
              <EmptyState
                icon={Shapes}
                title={assignment.phase === "upcoming" ? "Not open yet" : "No problems yet"}
              >
                The problems will show here.
              </EmptyState>
            ) : (
              <LinkList
                rows={assignment.items.map((item, index) => ({
                  href: itemPage(course.id, item.id),
                  title: `${index + 1}. ${item.title}`,
                  detail: `${item.task}${item.overridden ? " · points set by the staff" : ""}${ownCapText(item, assignment)}`,
                  aside: <GradeBadge grade={item.grade} outOf={item.outOf} />,
                }))}
              />
            )}
          </Card>
        )
      )}
    </Page>
  );
}
