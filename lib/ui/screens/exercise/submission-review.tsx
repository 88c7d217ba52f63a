"use client";

import type { ReactNode } from "react";
import type { SubmissionDetail } from "../../../server/work/submissions/get-submission";
import { useKind } from "../../kind-parts/task/kind-ui";
import { useNote } from "./use-note";
import { VerdictCard } from "./verdict-card";

/** A stored answer as it was drawn, with its verdict. */
export function SubmissionReview({
  submission,
  ...card
}: {
  submission: SubmissionDetail;
  label?: string;
  toMark?: boolean;
}): ReactNode {
  const { Review } = useKind();
  const { question, answer, feedback } = submission;
  const [note, setNote] = useNote(answer, feedback);
  return (
    <VerdictCard {...card} report={submission} note={note} onNote={setNote}>
      <Review view={question.view} notation={question.notation} {...{ answer, feedback, note }} />
    </VerdictCard>
  );
}
