import { CircleCheck, Plug } from "lucide-react";
import type { ReactNode } from "react";
import * as z from "zod";
import { may } from "@/lib/policy/permissions";
import type { CourseSummary } from "@/lib/server/courses/list-courses";
import { sendingStatus, type TieStatus } from "@/lib/server/lms/grades/sending-status";
import { gradebookPage, lmsPage } from "@/lib/text/addresses";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { EmptyState } from "@/lib/ui/primitives/empty-state";
import { DialogButton } from "@/lib/ui/primitives/forms/form-dialog";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { Row } from "@/lib/ui/primitives/stack";
import { Pager } from "@/lib/ui/screens/grades/gradebook/pager";
import { ScoreLines, SendingSummary } from "@/lib/ui/screens/lms/sending-tables";
import { wordsFor } from "@/lib/ui/screens/lms/sending-words";
import { enterCourse, type CoursePageProps } from "../../enter-course";
import { pagePart, textPart } from "../../page-query";
import { resend, untie } from "./actions";

export const metadata = { title: "Grades in the LMS" };

const PAGE_SIZE = 100;
const querySchema = z.object({ assignment: textPart, page: pagePart, lost: textPart });

function TieCard({ course, tie }: { course: CourseSummary; tie: TieStatus }): ReactNode {
  const tieId = tie.id;
  const actions = (
    <Row>
      <DialogButton
        size="small"
        label="Try now"
        title="Try now?"
        action={resend.bind(null, course.id, { tieId })}
        submitLabel="Send what is missing"
      >
        <p>
          This asks the LMS for new columns and students, and sends each grade that has not arrived.
        </p>
      </DialogButton>
      {may(course.role, "manage") && !course.archived && (
        <DialogButton
          size="small"
          label="Disconnect"
          title={`Disconnect  ${tie.title}?`}
          action={untie.bind(null, course.id, tieId)}
          submitLabel="Disconnect it"
          danger
        >
          <p>
            Its links stop working until an instructor connects it again, and no more grades are
            sent. People and work stay here, and the grades that were sent stay in the LMS.
          </p>
        </DialogButton>
      )}
    </Row>
  );
  return (
    <>
      {tie.error && (
        <Callout tone="warning" title="The LMS could not be asked for its columns or students">
          {tie.error}
        </Callout>
      )}
      <Card title={`${tie.title} (${tie.lms})`} actions={actions} flush>
        <SendingSummary
          courseId={course.id}
          tie={tie}
          sendAgain={(assignmentId) => resend.bind(null, course.id, { tieId, assignmentId })}
        />
      </Card>
    </>
  );
}

export default async function GradesInLms(props: CoursePageProps): Promise<ReactNode> {
  const { course: courseId } = await props.params;
  const { actor, course } = await enterCourse(courseId, lmsPage(courseId), "review");
  const { page, lost, ...query } = querySchema.parse(await props.searchParams);
  const ties = await sendingStatus(actor, course.id);
  const titles = new Map(ties[0]?.assignments.map(({ id, title }) => [id, title]));
  const chosen = titles.get(query.assignment ?? "");
  const lines = ties
    .flatMap((tie) => tie.lines)
    .filter((line) =>
      chosen ? line.assignmentId === query.assignment : wordsFor(line).group === "attention",
    )
    .map((line) => ({ ...line, title: titles.get(line.assignmentId) ?? "" }));
  const pages = Math.ceil(lines.length / PAGE_SIZE);
  return (
    <Page
      help="instructors/lms#check-that-the-grades-arrived"
      title="Grades in the LMS"
      trail={[{ href: gradebookPage(course.id), label: "Gradebook" }]}
      lead="Each grade goes back by itself, once it is marked and its student can see it."
    >
      {lost !== undefined && (
        <Callout
          tone="warning"
          title="That link is for an assignment that this course does not have"
        >
          Students cannot use it. In the LMS, edit the link and choose its assignment again.
        </Callout>
      )}
      {ties.map((tie) => (
        <TieCard key={tie.id} course={course} tie={tie} />
      ))}
      {ties.length === 0 ? (
        <Card>
          <EmptyState icon={Plug} title="This course is not connected to an LMS">
            Open Statecraft from your course in the LMS, and choose this course.
          </EmptyState>
        </Card>
      ) : (
        <Card
          title={chosen ?? "Needs you"}
          actions={chosen && <Link href={lmsPage(course.id)}>Show what needs you</Link>}
          flush
        >
          {lines.length === 0 && (
            <EmptyState
              icon={CircleCheck}
              title={chosen ? "No grades yet" : "Nothing has gone wrong"}
            />
          )}
          <ScoreLines
            course={course}
            lines={lines.slice((page - 1) * PAGE_SIZE, page * PAGE_SIZE)}
          />
        </Card>
      )}
      <Pager
        path={lmsPage(course.id)}
        query={query}
        page={page}
        pages={pages}
        hasMore={page < pages}
      />
    </Page>
  );
}
