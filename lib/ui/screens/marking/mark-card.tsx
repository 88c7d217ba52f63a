import type { ReactNode } from "react";
import type { MarkingGuide } from "../../../server/work/marking/marking-guide";
import type { SubmissionReport } from "../../../server/work/submissions/report";
import type { StaffNote } from "../../../server/work/marking/staff-notes";
import { courseTime } from "../../../text/course-wording";
import { ActionForm, type FormAction } from "../../primitives/forms/action-form";
import { Card } from "../../primitives/card";
import { CommentField } from "../../primitives/comment-field";
import { Hint } from "../../primitives/stack";
import { PercentField } from "./percent-field";
import { RubricFields } from "./rubric-fields";

interface MarkCardProps {
  submission: SubmissionReport;
  guide?: MarkingGuide;
  mark: StaffNote | null;
  timeZone: string;
  /** Saving opens the next answer of the queue. */
  goOn: boolean;
  action: FormAction;
}

export function MarkCard({
  submission,
  guide,
  mark,
  timeZone,
  goOn,
  action,
}: MarkCardProps): ReactNode {
  const { awaitsStaff, feedback, score } = submission;
  return (
    <Card title={awaitsStaff ? "Mark this answer" : "Change the mark"}>
      {mark && (
        <Hint>
          Marked by {mark.author} on {courseTime(mark.at, timeZone)}.
        </Hint>
      )}
      <ActionForm action={action} submitLabel={goOn ? "Save and go to the next" : "Save the mark"}>
        <input type="hidden" name="replaces" value={mark?.id ?? ""} />
        {goOn && <input type="hidden" name="goOn" value="" />}
        {guide ? (
          <RubricFields
            rubric={guide.rubric}
            earned={feedback.rubric?.map(({ earned }) => earned)}
          />
        ) : (
          <PercentField
            defaultValue={mark && score !== null ? Number((score * 100).toFixed(4)) : ""}
            hint="Any late penalty is taken off afterwards."
            required
          />
        )}
        <CommentField
          name="comment"
          label="Comment for the student"
          rows={3}
          defaultValue={mark?.text}
        />
      </ActionForm>
    </Card>
  );
}
