import { ChevronDown, History } from "lucide-react";
import { useEffect, useState, type ReactNode } from "react";
import type { SubmissionDetail } from "../../../server/work/submissions/get-submission";
import type { SubmissionReport } from "../../../server/work/submissions/report";
import { submissionRoute } from "../../../text/addresses";
import { callApi, type Reply } from "../../primitives/api";
import { pointsText, VerdictBadge } from "../course/verdict-badge";
import { courseTime } from "../../../text/course-wording";
import { Badge } from "../../primitives/badge";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Card } from "../../primitives/card";
import { Hint, Row } from "../../primitives/stack";
import styles from "./attempts-card.module.css";
import { SubmissionReview } from "./submission-review";
import { useReveal } from "./use-reveal";
import { useOnDemand } from "../../primitives/use-on-demand";

interface Shared {
  timeZone: string;
  /** Of the question on the page. An answer to another variant cannot be restored into it. */
  fingerprint: string;
  onRestore: (answer: unknown) => void;
  accountId: string;
  onAsked: () => void;
}

const loadDispute = () => import("../disputes/own-dispute");

function AttemptRow({
  attempt,
  timeZone,
  fingerprint,
  onRestore,
  accountId,
  onAsked,
}: Shared & { attempt: SubmissionReport }): ReactNode {
  const [reply, setReply] = useState<Reply<SubmissionDetail>>();
  const detail = reply?.ok ? reply.value : undefined;
  const row = useReveal<HTMLLIElement>(reply !== undefined);

  const { loaded, failure } = useOnDemand(loadDispute, detail?.dispute !== undefined);

  useEffect(() => {
    // The notice of a reply links to its attempt.
    if (location.hash !== `#${attempt.id}`) return;
    void callApi<SubmissionDetail>(submissionRoute(attempt.id)).then(setReply);
  }, [attempt.id]);

  async function toggle(): Promise<void> {
    setReply(detail ? undefined : await callApi(submissionRoute(attempt.id)));
  }

  return (
    <li ref={row}>
      <div className={styles.row}>
        <span className={styles.when}>
          <strong>Attempt {attempt.number}</strong>
          <time dateTime={attempt.receivedAt} suppressHydrationWarning>
            {courseTime(attempt.receivedAt, timeZone)}
          </time>
          {attempt.sentBy && <span>by {attempt.sentBy}</span>}
        </span>
        {attempt.comment && <Badge tone="accent">Has a comment</Badge>}
        {attempt.disputed && (
          <Badge tone="accent">
            {attempt.disputed === "waiting" ? "You asked" : "Has a reply"}
          </Badge>
        )}
        <VerdictBadge report={attempt} />
        <span className={styles.points}>{pointsText(attempt)}</span>
        <Button
          size="small"
          aria-expanded={detail !== undefined}
          aria-label={`View attempt ${attempt.number}`}
          onClick={() => void toggle()}
        >
          View <ChevronDown />
        </Button>
      </div>
      {reply?.ok === false && <Callout tone="danger" role="alert" title={reply.message} />}
      {detail && (
        <>
          {detail.tooLate && (
            <Hint>
              It came after the assignment had closed for you, so it does not count for you.
            </Hint>
          )}
          {failure}
          {detail.dispute && loaded && (
            <loaded.OwnDispute
              {...{ timeZone, accountId }}
              submissionId={detail.id}
              dispute={detail.dispute}
              onSent={onAsked}
            />
          )}
          {detail.variantId !== null && detail.question.fingerprint !== fingerprint ? (
            <Hint>This attempt was at another variant of the problem.</Hint>
          ) : (
            <Row>
              <Button size="small" onClick={() => onRestore(detail.answer)}>
                <History /> Restore to the editor
              </Button>
            </Row>
          )}
          <SubmissionReview submission={detail} label={`Attempt ${attempt.number}`} />
          {detail.revision > 1 && <Hint>Judged by revision {detail.revision} of the problem.</Hint>}
        </>
      )}
    </li>
  );
}

export function AttemptsCard({
  attempts,
  takesDisputes,
  ...shared
}: Shared & { attempts: readonly SubmissionReport[]; takesDisputes: boolean }): ReactNode {
  if (attempts.length === 0) return null;
  return (
    <Card title="Attempts" flush>
      <ol className={styles.attempts}>
        {attempts.map((attempt) => (
          <AttemptRow key={attempt.id} attempt={attempt} {...shared} />
        ))}
      </ol>
      {takesDisputes && (
        <div className={styles.foot}>
          <Hint>To ask the staff about a mark, view its attempt.</Hint>
        </div>
      )}
    </Card>
  );
}
