import { ClipboardList, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { counted } from "@/lib/text/wording";
import { may } from "@/lib/policy/permissions";
import { listAssignments } from "@/lib/server/grades/gradebook/list-assignments";
import { getClassProgress } from "@/lib/server/grades/gradebook/class-progress";
import { assignmentPage, coursePage, newAssignmentPage, peoplePage } from "@/lib/text/addresses";
import { TermsBadge, whenText } from "@/lib/ui/screens/course/assignment-facts";
import { GradeBadge } from "@/lib/ui/screens/course/grade-badge";
import { NextSteps } from "@/lib/ui/screens/course/next-steps";
import { StaffAssignmentList } from "@/lib/ui/screens/course/staff-assignment-list";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "./enter-course";
import { News } from "./news";

export const metadata = { title: "Assignments" };

export default async function Assignments({ params }: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await params;
  const { actor, course } = await enterCourse(courseId, coursePage(courseId));
  const assignments = await listAssignments(actor, course.id);
  const progress = may(course.role, "review") && (await getClassProgress(actor, course.id));
  const groups = [
    { title: "Graded work", members: assignments.filter(({ isPractice }) => !isPractice) },
    { title: "Practice", members: assignments.filter(({ isPractice }) => isPractice) },
  ].filter(({ members }) => members.length > 0);
  const create = may(course.role, "manage") && !course.archived && (
    <Link href={newAssignmentPage(course.id)} className={buttonClass({ variant: "primary" })}>
      <Plus /> New assignment
    </Link>
  );
  const left = assignments.find(({ lateDays }) => lateDays)?.lateDays?.left ?? course.lateDays;
  const lateDays =
    !progress &&
    course.lateDays > 0 &&
    `You have ${left} of ${counted(course.lateDays, "late day")} left.`;
  return (
    <Page title="Assignments" lead={lateDays} actions={create}>
      <News {...{ actor, course, assignments }} />
      {groups.length === 0 && !create && (
        <Card>
          <EmptyState icon={ClipboardList} title="No assignments yet">
            They will show here once they are published.
          </EmptyState>
        </Card>
      )}
      {groups.length === 0 && create && <NextSteps courseId={course.id} />}
      {groups.length > 0 && create && progress && progress.students === 0 && (
        <Callout title="The course has no students yet">
          <p>
            Import a roster or share the join link, under{" "}
            <Link href={peoplePage(course.id)}>People</Link>.
          </p>
        </Callout>
      )}
      {groups.map(({ title, members }) => (
        <Card key={title} title={title} flush>
          {progress ? (
            <StaffAssignmentList
              courseId={course.id}
              progress={progress}
              timeZone={course.timeZone}
              assignments={members}
            />
          ) : (
            <LinkList
              rows={members.map((assignment) => ({
                href: assignmentPage(course.id, assignment.id),
                title: assignment.title,
                detail: [
                  assignment.quiz && "Quiz",
                  assignment.groupSize && "Group work",
                  assignment.items.length > 0 && counted(assignment.items.length, "problem"),
                  whenText(assignment, course.timeZone),
                ]
                  .filter(Boolean)
                  .join(" · "),
                aside: (
                  <>
                    <TermsBadge assignment={assignment} />
                    <GradeBadge grade={assignment.grade} outOf={assignment.outOf} />
                  </>
                ),
              }))}
            />
          )}
        </Card>
      ))}
    </Page>
  );
}
