import { ArrowRight } from "lucide-react";
import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { counted, listed } from "@/lib/text/wording";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { getMarkingGuide } from "@/lib/server/work/marking/marking-guide";
import { nextToMark } from "@/lib/server/work/marking/marking-queue";
import { listSavedComments } from "@/lib/server/work/marking/saved-comments";
import { getStaffNotes } from "@/lib/server/work/marking/staff-notes";
import { courseTime } from "@/lib/text/course-wording";
import {
  claimRoute,
  disputesPage,
  markingQueuePage,
  markNextPage,
  recordPage,
  submissionPage,
  submissionsPage,
  withQuery,
} from "@/lib/text/addresses";
import { SubmissionReview } from "@/lib/ui/screens/exercise/submission-review";
import { TaskCard } from "@/lib/ui/screens/exercise/task-card";
import { WithKind } from "@/lib/ui/kinds/with-kind";
import { ClaimNotice } from "@/lib/ui/screens/marking/claim-notice";
import { CommentsCard } from "@/lib/ui/screens/marking/comments-card";
import { Desk } from "@/lib/ui/screens/marking/desk";
import { MarkCard } from "@/lib/ui/screens/marking/mark-card";
import { buttonClass } from "@/lib/ui/primitives/button";
import { Callout } from "@/lib/ui/primitives/callout";
import { Card } from "@/lib/ui/primitives/card";
import { Markdown } from "@/lib/ui/primitives/markdown";
import { Link } from "@/lib/ui/primitives/link";
import { Page } from "@/lib/ui/primitives/page";
import { enterCourse, type CoursePageProps } from "../../enter-course";
import { comment, mark, reply, saveComment, uncomment } from "./actions";
import { getDisputeMessages, waitingDisputes } from "@/lib/server/work/disputes/inbox";
import { DisputeCard } from "@/lib/ui/screens/disputes/dispute-card";

export const metadata = { title: "Submission" };

export default async function Submission(
  props: CoursePageProps<{ submission: string }>,
): Promise<ReactNode> {
  const { course: courseId, submission: id } = await props.params;
  const { actor, course } = await enterCourse(courseId, submissionPage(courseId, id), "review");
  const [stored, guide, notes, { nextId, others }, messages] = await orNotFound(
    Promise.all([
      getSubmission(actor, id),
      getMarkingGuide(actor, courseId, id),
      getStaffNotes(actor, courseId, id),
      nextToMark(actor, courseId, id),
      getDisputeMessages(actor, courseId, id),
    ]),
  );
  const submission = { ...stored, student: { ...stored.student, name: notes.name } };
  const comments = await listSavedComments(actor, courseId, submission.itemId);
  const nextPath = withQuery(markNextPage(course.id), { after: id });
  const { question, student, number, revision, receivedAt, latePercent } = submission;
  const awaitsStaff = submission.awaitsStaff && !submission.replaced;
  const { timeZone, archived } = course;
  const trail = [
    awaitsStaff
      ? { href: markingQueuePage(course.id), label: "Marking queue" }
      : { href: submissionsPage(course.id), label: "Submissions" },
  ];
  if (messages.length > 0) trail.push({ href: disputesPage(course.id), label: "Disputes" });
  const [nextDispute] = messages.length > 0 ? await waitingDisputes(actor, course.id) : [];
  if (notes.byStudent && !notes.nameIsHidden) {
    const { assignment } = notes;
    trail.push({
      href: recordPage(course.id, student.id, assignment.id),
      label: `${student.name}: ${assignment.title}`,
    });
  }
  const commenting = {
    add: comment.bind(null, courseId, id),
    remove: uncomment.bind(null, courseId, id),
  };
  return (
    <Page
      width="wide"
      title={`${student.name}: ${question.title}`}
      trail={trail}
      lead={`Attempt ${number}${revision > 1 ? `, at revision ${revision} of the problem` : ""}. Received ${courseTime(receivedAt, timeZone)}${latePercent > 0 ? `, which costs ${latePercent}%` : ""}.`}
      actions={
        nextId &&
        !archived &&
        (awaitsStaff || (notes.mark && messages.length === 0)) && (
          <>
            {counted(others, "other answer")} to mark
            <Link href={nextPath} className={buttonClass()}>
              {awaitsStaff ? "Skip" : "Next"} <ArrowRight />
            </Link>
          </>
        )
      }
    >
      {awaitsStaff && !archived && (
        <ClaimNotice
          path={claimRoute(course.id, id)}
          nextPath={nextPath}
          colleague={notes.colleague}
        />
      )}
      {notes.partners.length > 0 && (
        <Callout title="Group work">
          The mark counts for {listed([student.name, ...notes.partners])}, each with their own late
          penalty.
        </Callout>
      )}
      {notes.later && (
        <Callout title="This student has sent a later attempt">
          <p>
            The {notes.assignment.countedAttempt} attempt counts.{" "}
            <Link href={submissionPage(course.id, notes.later.id)}>
              Open attempt {notes.later.number}
            </Link>
          </p>
        </Callout>
      )}
      {notes.setAside && (
        <Callout title="An override or an excuse decides this grade">
          A mark given here counts only once that is removed.
        </Callout>
      )}
      <WithKind kind={question.kind}>
        <Desk
          ready={awaitsStaff}
          answer={<SubmissionReview submission={submission} toMark={awaitsStaff} />}
          forms={
            <>
              <DisputeCard
                {...{ messages, timeZone }}
                reply={archived ? undefined : reply.bind(null, courseId, id)}
                next={
                  nextDispute && (
                    <Link
                      href={submissionPage(course.id, nextDispute)}
                      className={buttonClass({ variant: "primary" })}
                    >
                      Next dispute <ArrowRight />
                    </Link>
                  )
                }
              />
              {!archived && (
                <MarkCard
                  {...{ submission, guide, comments, timeZone }}
                  change={saveComment.bind(null, courseId, submission.itemId)}
                  usesPath={withQuery(submissionsPage(course.id), { item: submission.itemId })}
                  mark={notes.mark}
                  goOn={awaitsStaff && nextId !== null}
                  action={mark.bind(null, courseId, id)}
                />
              )}
              <CommentsCard
                comments={notes.comments}
                timeZone={timeZone}
                actions={archived ? undefined : commenting}
              />
            </>
          }
          problem={
            <>
              {guide && (
                <Card title="Model answer">
                  <Markdown text={guide.modelAnswer} />
                </Card>
              )}
              <TaskCard question={question} statement={<Markdown text={question.statement} />} />
            </>
          }
        />
      </WithKind>
    </Page>
  );
}
