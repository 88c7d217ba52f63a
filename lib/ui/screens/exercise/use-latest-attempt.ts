import { useEffect, useState } from "react";
import type { OpenItem } from "../../../server/work/exercise/open-item";
import type { SubmissionDetail } from "../../../server/work/submissions/get-submission";
import type { SubmissionReport } from "../../../server/work/submissions/report";
import { submissionRoute } from "../../../text/addresses";
import { callApi } from "../../primitives/api";
import type { Submitter } from "./use-submit";

type Last = Submitter<SubmissionReport>["last"];

/** The newest attempt at this variant with its answer, wherever and whenever it was submitted. */
export function useLatestAttempt(
  attempts: readonly SubmissionReport[],
  { variantId, lastAnswer }: Pick<OpenItem, "variantId" | "lastAnswer">,
  sent: Last,
): Last {
  const [known, setKnown] = useState(lastAnswer);
  const newest = attempts.find((attempt) => attempt.variantId === variantId);
  // Another tab, or the end of a quiz, may have handed in a later one.
  const justSent = sent && sent.report.number >= (newest?.number ?? 0) ? sent : undefined;
  const missing = !justSent && newest?.id !== known?.id ? newest?.id : undefined;
  useEffect(() => {
    // Going back shows the page as it was first loaded, which may be before that attempt.
    if (!missing) return;
    void callApi<SubmissionDetail>(submissionRoute(missing)).then(
      (reply) => reply.ok && setKnown({ id: missing, answer: reply.value.answer }),
    );
  }, [missing]);

  if (!justSent) {
    return newest && { report: newest, answer: missing ? undefined : known?.answer };
  }
  // A verdict that was still pending, or that staff have changed, arrives with the standing.
  const later = attempts.find(({ id }) => id === justSent.report.id);
  return later && later.status !== "pending" ? { ...justSent, report: later } : justSent;
}
