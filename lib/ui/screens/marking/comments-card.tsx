import type { ReactNode } from "react";
import type { StaffNote } from "../../../server/work/marking/staff-notes";
import { courseTime } from "../../../text/course-wording";
import type { FormAction, FormState } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import { Card } from "../../primitives/card";
import { CommentField } from "../../primitives/comment-field";
import { Prose } from "../../primitives/prose";
import { Hint, Row, Stack } from "../../primitives/stack";

interface CommentsCardProps {
  comments: readonly StaffNote[];
  timeZone: string;
  /** Left out in an archived course. */
  actions?: { add: FormAction; remove: (commentId: number) => Promise<FormState> };
}

export function CommentsCard({ comments, timeZone, actions }: CommentsCardProps): ReactNode {
  return (
    <Card
      title="Comments"
      actions={
        actions && (
          <DialogButton
            label="Add a comment"
            size="small"
            title="Add a comment"
            submitLabel="Send the comment"
            action={actions.add}
          >
            <CommentField name="comment" label="Comment" rows={4} autoFocus required />
          </DialogButton>
        )
      }
    >
      {comments.length === 0 && <Hint>A comment goes to the student and changes no mark.</Hint>}
      {comments.map(({ id, author, at, text }) => (
        <Stack key={id} gap={1}>
          <Prose text={text} compact />
          <Row>
            <Hint>
              {author}, {courseTime(at, timeZone)}
            </Hint>
            {actions && (
              <DialogButton
                label="Remove"
                size="small"
                variant="quiet"
                title="Remove this comment?"
                submitLabel="Remove the comment"
                action={actions.remove.bind(null, id)}
                danger
              >
                <Prose text={text} compact />
              </DialogButton>
            )}
          </Row>
        </Stack>
      ))}
    </Card>
  );
}
