import type { Notation } from "../../../automata/notation";
import { cutFeedback } from "../../../exercises/feedback";
import { gradeInThread } from "../grading/grade-answer";
import { checkedAnswer, type Offer } from "../submissions/checked-answer";
import type { Verdict } from "../submissions/report";

/** For an answer that counts for nothing, and so gets all the feedback that there is. */
export async function unstoredVerdict(
  { kind, spec }: { readonly kind: string; readonly spec: unknown },
  offer: Offer,
  notation: Notation,
): Promise<Verdict> {
  const answer = await checkedAnswer({ kind, spec }, offer, notation);
  const { outcome, feedback, ...mark } = await gradeInThread({ kind, spec, answer, notation });
  const status = outcome === "staff" ? "pending" : outcome;
  return { status, ...mark, feedback: cutFeedback(feedback, "solution") };
}
