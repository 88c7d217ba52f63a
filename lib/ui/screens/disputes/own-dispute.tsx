import { MessageCircleQuestionMark } from "lucide-react";
import { useState, type ReactNode } from "react";
import type { Dispute } from "../../../server/work/submissions/dispute-thread";
import { disputeRoute } from "../../../text/addresses";
import { courseTime } from "../../../text/course-wording";
import { callApi } from "../../primitives/api";
import { Button } from "../../primitives/button";
import { CommentField } from "../../primitives/comment-field";
import { ActionForm, type FormState } from "../../primitives/forms/action-form";
import { Hint, Row, Stack } from "../../primitives/stack";
import { Messages } from "./messages";

interface OwnDisputeProps {
  submissionId: string;
  dispute: Dispute;
  timeZone: string;
  accountId: string;
  onSent: () => void;
}

/** What a student has asked about one attempt's mark, the replies, and the form to ask. */
export function OwnDispute(props: OwnDisputeProps): ReactNode {
  const { submissionId, timeZone, accountId, onSent } = props;
  const [{ messages, until, isOpen }, setDispute] = useState(props.dispute);
  const [writing, setWriting] = useState(false);

  async function send(form: FormData): Promise<FormState> {
    const call = { method: "POST", body: { text: form.get("text") }, accountId } as const;
    const reply = await callApi<Dispute>(disputeRoute(submissionId), call);
    if (!reply.ok) return { refusal: reply.message, problems: reply.problems };
    setDispute(reply.value);
    setWriting(false);
    onSent();
    return {};
  }

  const end = until && courseTime(until, timeZone);
  const state =
    messages.at(-1)?.byStaff === false
      ? "Sent to the staff. You will be told of their reply on the course's page."
      : end && (isOpen ? `You can ask until ${end}.` : "The time to ask about this mark is over.");
  return (
    <Stack gap={2}>
      <Messages messages={messages} timeZone={timeZone} />
      {writing ? (
        <ActionForm
          action={send}
          submitLabel="Send to the staff"
          cancel={<Button onClick={() => setWriting(false)}>Cancel</Button>}
        >
          <CommentField
            name="text"
            label="What should the staff look at again?"
            hint="They may raise the mark, keep it or lower it."
            rows={4}
            maxLength={3000}
            autoFocus
            required
          />
        </ActionForm>
      ) : (
        isOpen && (
          <Row>
            <Button size="small" onClick={() => setWriting(true)}>
              <MessageCircleQuestionMark />{" "}
              {messages.length > 0 ? "Write again" : "Ask about this mark"}
            </Button>
          </Row>
        )
      )}
      <div role="status">{state && <Hint>{state}</Hint>}</div>
    </Stack>
  );
}
