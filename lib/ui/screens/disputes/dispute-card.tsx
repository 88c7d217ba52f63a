import type { ReactNode } from "react";
import type { Message } from "../../../server/work/submissions/dispute-thread";
import { Badge } from "../../primitives/badge";
import { Card } from "../../primitives/card";
import { CommentField } from "../../primitives/comment-field";
import { ActionForm, type FormAction } from "../../primitives/forms/action-form";
import { DialogButton } from "../../primitives/forms/form-dialog";
import { Row } from "../../primitives/stack";
import { Messages } from "./messages";

interface DisputeCardProps {
  messages: readonly Message[];
  timeZone: string;
  /** Left out in an archived course. */
  reply?: FormAction;
  /** Goes below an answered dispute. */
  next?: ReactNode;
}

export function DisputeCard({ messages, timeZone, reply, next }: DisputeCardProps): ReactNode {
  const last = messages.at(-1);
  if (!last) return null;
  const fields = (
    <>
      <input type="hidden" name="after" value={last.id} />
      <CommentField
        name="text"
        label="Reply"
        hint="A reply changes no mark. To change it, save the form below first."
        rows={3}
        maxLength={3000}
        required
      />
    </>
  );
  return (
    <Card
      title="Dispute"
      actions={
        last.byStaff ? <Badge tone="success">Answered</Badge> : <Badge tone="accent">Waiting</Badge>
      }
    >
      <Messages messages={messages} timeZone={timeZone} />
      {reply && !last.byStaff && (
        <ActionForm action={reply} submitLabel="Send the reply">
          {fields}
        </ActionForm>
      )}
      {reply && last.byStaff && (
        <Row>
          {next}
          <DialogButton
            label="Reply again"
            title="Reply again"
            submitLabel="Send the reply"
            action={reply}
          >
            {fields}
          </DialogButton>
        </Row>
      )}
    </Card>
  );
}
