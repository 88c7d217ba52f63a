import { ClipboardList, History, Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { may } from "@/lib/policy/permissions";
import { counted } from "@/lib/text/wording";
import { getStudentRecord } from "@/lib/server/grades/gradebook/student-record";
import {
  gradeHistoryPage,
  gradebookPage,
  recordPage,
  studentPage,
  submissionsPage,
} from "@/lib/text/addresses";
import {
  AccommodationButton,
  accommodationText,
} from "@/lib/ui/screens/grades/gradebook/accommodation";
import { RecordBadge } from "@/lib/ui/screens/grades/gradebook/problem-record";
import { termsText } from "@/lib/ui/screens/grades/gradebook/terms-text";
import { Badge } from "@/lib/ui/primitives/badge";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { LinkList } from "@/lib/ui/primitives/link-list";
import { Row } from "@/lib/ui/primitives/stack";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../../../enter-course";
import { accommodate } from "./actions";

export const metadata = { title: "Student" };

export default async function Student(
  props: CoursePageProps<{ student: string }>,
): Promise<ReactNode> {
  const { course: courseId, student: id } = await props.params;
  const { actor, course } = await enterCourse(courseId, studentPage(courseId, id), "review");
  const { student, assignments, ...total } = await orNotFound(
    getStudentRecord(actor, course.id, id),
  );
  const { name, email, login, studentId, section, droppedAt } = student;
  const left = assignments.find(({ terms }) => terms.lateDays)?.terms.lateDays?.left;
  const lateDays = left !== undefined && `${left} of ${counted(course.lateDays, "late day")} left`;
  const facts = [email, login, studentId, section, accommodationText(student), lateDays];
  return (
    <Page
      title={name}
      trail={[{ href: gradebookPage(course.id), label: "Gradebook" }]}
      lead={facts.filter(Boolean).join(" · ")}
      actions={
        <>
          {droppedAt && <Badge tone="danger">Dropped</Badge>}
          {may(course.role, "manage") && !course.archived && (
            <AccommodationButton student={student} action={accommodate.bind(null, course.id, id)} />
          )}
          <Link href={`${submissionsPage(course.id)}?student=${id}`} className={buttonClass()}>
            <Inbox /> All their submissions
          </Link>
          <Link href={`${gradeHistoryPage(course.id)}?student=${id}`} className={buttonClass()}>
            <History /> History
          </Link>
        </>
      }
    >
      <Card
        flush
        title="Grades"
        actions={
          <Row>
            Total <RecordBadge {...total} />
          </Row>
        }
      >
        {assignments.length === 0 ? (
          <EmptyState icon={ClipboardList} title="No graded work is published yet" />
        ) : (
          <LinkList
            rows={assignments.map(({ terms, overrides, ...assignment }) => ({
              href: recordPage(course.id, id, assignment.id),
              title: assignment.title,
              detail: termsText(terms),
              aside: (
                <>
                  {terms.extended && <Badge tone="accent">Extension</Badge>}
                  {terms.lateDays && terms.lateDays.used > 0 && (
                    <Badge>{counted(terms.lateDays.used, "late day")}</Badge>
                  )}
                  {overrides > 0 && <Badge tone="accent">{counted(overrides, "override")}</Badge>}
                  <RecordBadge {...assignment} />
                </>
              ),
            }))}
          />
        )}
      </Card>
    </Page>
  );
}
