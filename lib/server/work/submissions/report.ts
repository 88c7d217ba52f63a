import {
  cutFeedback,
  reaches,
  type Feedback,
  type FeedbackLevel,
} from "../../../exercises/feedback";
import {
  cameTooLate,
  effectiveResult,
  gradersResult,
  statusOf,
  type AttemptStatus,
} from "../../../policy/attempts";
import { pointsFor } from "../../../policy/grade";
import { latePercent } from "../../../policy/lateness";
import type { Terms } from "../../../policy/terms";
import type { Result, Submission } from "../../generated/client";
import type { DisputeState } from "../items/own-work";

/** What the caller may know of a mark. `null` is not yet known, or hidden. */
export interface Verdict {
  readonly status: AttemptStatus;
  readonly correct: boolean | null;
  /** From 0 to 1, before any late penalty. */
  readonly score: number | null;
  readonly feedback: Feedback;
}

export interface SubmissionReport extends Verdict {
  readonly id: string;
  readonly number: number;
  readonly receivedAt: string;
  /** The variant that it answers, if the problem has variants. */
  readonly variantId: string | null;
  readonly latePercent: number;
  readonly points: number | null;
  readonly outOf: number;
  /** Pending on a person rather than on the grader. */
  readonly awaitsStaff: boolean;
  /** It needs no mark after all, since a later attempt counts. `withReplaced` sets it. */
  readonly replaced?: true;
  /** The mark that is shown is a person's, not the grader's. */
  readonly markedByStaff?: true;
  readonly comment: string | null;
  /** Who else in the group sent it. */
  readonly sentBy?: string;
  /** They sent it after the assignment had closed for this student, so it earns nothing. */
  readonly tooLate?: true;
  readonly disputed?: DisputeState;
}

type Stored = Pick<Submission, "id" | "number" | "receivedAt" | "variantId"> & {
  readonly results: readonly Result[];
  readonly comments?: readonly { readonly text: string }[];
  readonly sentBy?: string;
  readonly afterClosing?: boolean;
  readonly disputed?: DisputeState;
};

interface Reader {
  readonly item: { readonly points: number };
  readonly terms: Terms;
  readonly level: FeedbackLevel;
}

/** Under a person's mark the grader's evidence still holds, but its way of scoring does not. */
function feedbackOf(result: Result | undefined, all: readonly Result[]): Feedback {
  const own = (result?.feedback ?? {}) as Feedback;
  if (result?.graderVersion !== null || result.correct) return own;
  const { scoring, ...evidence } = (gradersResult(all)?.feedback ?? {}) as Feedback;
  return { ...evidence, ...own };
}

/** Every reply and page gets a submission through here, cut to the reader's feedback level. */
export function describeSubmission(stored: Stored, reader: Reader): SubmissionReport {
  const { item, terms, level } = reader;
  const result = effectiveResult(stored.results);
  const shown = reaches(level, "verdict") ? result : undefined;
  const score = shown?.score ?? null;
  const penalty = latePercent(terms, stored.receivedAt);
  const tooLate = cameTooLate(terms, stored);
  const { sentBy, disputed } = stored;
  const comments = [result?.comment, ...(stored.comments ?? []).map(({ text }) => text)].filter(
    Boolean,
  );
  return {
    id: stored.id,
    status: statusOf(stored.results),
    correct: shown?.correct ?? null,
    score,
    feedback: cutFeedback(feedbackOf(shown, stored.results), level),
    number: stored.number,
    receivedAt: stored.receivedAt.toISOString(),
    variantId: stored.variantId,
    latePercent: penalty,
    points: score === null || tooLate ? null : pointsFor(score, item.points, penalty),
    outOf: item.points,
    awaitsStaff: result !== undefined && result.outcome !== "graded",
    ...(shown?.graderVersion === null && { markedByStaff: true }),
    comment: reaches(level, "verdict") && comments.length > 0 ? comments.join("\n\n") : null,
    ...(sentBy !== undefined && { sentBy }),
    ...(tooLate && { tooLate }),
    ...(disputed && reaches(level, "verdict") && { disputed }),
  };
}
