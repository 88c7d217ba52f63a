import type { ReactNode } from "react";
import { orNotFound } from "@/app/_http/page-guards";
import { getSubmission } from "@/lib/server/submissions/get-submission";
import { getMarkingGuide } from "@/lib/server/submissions/marking-guide";
import { RubricFields } from "@/lib/ui/course/rubric-fields";
import { courseTime } from "@/lib/ui/course/wording";
import { SubmissionReview } from "@/lib/ui/exercise/submission-review";
import { TaskCard } from "@/lib/ui/exercise/task-card";
import { ActionForm, FormText } from "@/lib/ui/forms/action-form";
import { WithKind } from "@/lib/ui/kinds/with-kind";
import { Card } from "@/lib/ui/primitives/card";
import { TextAreaField } from "@/lib/ui/primitives/field";
import { Markdown } from "@/lib/ui/primitives/markdown";
import { Page } from "@/lib/ui/shell/page";
import { enterCourse, type CoursePageProps } from "../../enter-course";
import { mark } from "./actions";

export const metadata = { title: "Submission" };

export default async function Submission(
  props: CoursePageProps<{ submission: string }>,
): Promise<ReactNode> {
  const { course: courseId, submission: id } = await props.params;
  const { actor, course, base } = await enterCourse(courseId, `/submissions/${id}`, "review");
  const submission = await orNotFound(getSubmission(actor, id));
  const guide = await orNotFound(getMarkingGuide(actor, course.id, id));
  const { question, student, number, revision, receivedAt } = submission;
  return (
    <Page
      title={`${student.name}: ${question.title}`}
      trail={[{ href: `${base}/submissions`, label: "Submissions" }]}
      lead={`Attempt ${number}, at revision ${revision} of the problem. Received ${courseTime(receivedAt, course.timeZone)}.`}
    >
      <WithKind kind={question.kind}>
        <SubmissionReview submission={submission} />
        <Card title={submission.awaitsStaff ? "Mark this answer" : "Change the mark"}>
          <ActionForm action={mark.bind(null, course.id, id)} submitLabel="Save the mark">
            {guide ? (
              <RubricFields
                rubric={guide.rubric}
                earned={submission.feedback.rubric?.map(({ earned }) => earned)}
              />
            ) : (
              <FormText
                name="percent"
                label="Mark, in %"
                type="number"
                min={0}
                max={100}
                step="any"
                hint="Any late penalty is taken off afterwards."
                required
              />
            )}
            <TextAreaField
              name="comment"
              label="Comment for the student"
              rows={3}
              defaultValue={submission.comment ?? ""}
            />
          </ActionForm>
        </Card>
        {guide && (
          <Card title="Model answer">
            <Markdown text={guide.modelAnswer} />
          </Card>
        )}
        <TaskCard question={question} statement={<Markdown text={question.statement} />} />
      </WithKind>
    </Page>
  );
}
