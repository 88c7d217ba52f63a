"use client";

import type { ReactNode } from "react";
import type { SubmissionDetail } from "../../../../server/work/submissions/get-submission";
import { useKind } from "../../../kind-parts/task/kind-ui";

/** The answer with its marked cells, but without the player, which would crowd a list. */
export function ExampleAnswer({
  submission,
}: {
  submission: Pick<SubmissionDetail, "question" | "answer" | "feedback">;
}): ReactNode {
  const { Review } = useKind();
  const { question, answer, feedback } = submission;
  return (
    <Review
      view={question.view}
      notation={question.notation}
      answer={answer}
      feedback={{ cells: feedback.cells }}
    />
  );
}
