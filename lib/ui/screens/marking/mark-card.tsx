import type { ReactNode } from "react";
import { IN_PERCENT, isSameRubric } from "../../../policy/rubric-mark";
import type { MarkingGuide } from "../../../server/work/marking/marking-guide";
import type { OfferedComment } from "../../../server/work/marking/saved-comments";
import type { StandingMark } from "../../../server/work/marking/staff-notes";
import type { SubmissionReport } from "../../../server/work/submissions/report";
import { courseTime } from "../../../text/course-wording";
import { scorePercent } from "../../../text/wording";
import { Callout } from "../../primitives/callout";
import { Card } from "../../primitives/card";
import { CommentField } from "../../primitives/comment-field";
import { ActionForm, type FormAction } from "../../primitives/forms/action-form";
import { Hint } from "../../primitives/stack";
import { RubricFields } from "./rubric-fields";
import type { CommentActions } from "./saved-comment-dialog";

interface MarkCardProps extends CommentActions {
  submission: SubmissionReport;
  guide?: MarkingGuide;
  mark: StandingMark | null;
  comments: readonly OfferedComment[];
  timeZone: string;
  /** Saving opens the next answer of the queue. */
  goOn: boolean;
  action: FormAction;
}

/** Why the form does not add up to the mark that stands, if it does not. */
function mismatch({ score, feedback }: SubmissionReport, guide?: MarkingGuide): string | undefined {
  if (score === null)
    return "The rubric has changed since. Fill in what is empty; the rest is carried over.";
  if (!guide || (feedback.rubric && isSameRubric(feedback.rubric, guide.rubric))) return undefined;
  const origin = feedback.rubric ? "by an earlier rubric" : "without the rubric";
  return `The current mark, ${scorePercent(score)}, was given ${origin}. Saving replaces it.`;
}

export function MarkCard(props: MarkCardProps): ReactNode {
  const { submission, guide, mark, timeZone, goOn, action, ...saved } = props;
  const { awaitsStaff, score } = submission;
  const warning = mark && mismatch(submission, guide);
  const bare =
    mark && score !== null && !guide ? { title: IN_PERCENT[0]!.title, share: score } : undefined;
  return (
    <Card title={awaitsStaff ? "Mark this answer" : "Change the mark"}>
      {mark && (
        <Hint>
          Marked by {mark.author} on {courseTime(mark.at, timeZone)}.
        </Hint>
      )}
      {warning && <Callout tone="warning">{warning}</Callout>}
      <ActionForm
        action={action}
        submitLabel={goOn ? "Save and go to the next" : "Save the mark"}
        leaves={goOn}
        stored={{ markId: mark?.id ?? null }}
      >
        {goOn && <input type="hidden" name="goOn" value="" />}
        <RubricFields
          key={JSON.stringify(guide?.rubric)}
          rubric={guide?.rubric}
          working={mark?.working ?? (bare && { rows: [bare], commentIds: [], note: "" })}
          {...saved}
        />
        <CommentField
          name="comment"
          label="Comment for the student"
          rows={2}
          defaultValue={mark?.text}
        />
      </ActionForm>
    </Card>
  );
}
