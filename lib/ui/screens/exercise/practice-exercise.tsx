"use client";

import type { ReactNode } from "react";
import type { Question } from "../../../server/work/items/question";
import type { Verdict } from "../../../server/work/submissions/report";
import { practicePart } from "../../../text/addresses";
import { DraftSync } from "../../drafts/draft-sync";
import { localDrafts } from "../../drafts/local-drafts";
import { useDraft } from "../../drafts/use-draft";
import { SolutionOffer } from "./solution-offer";
import { useSubmit } from "./use-submit";
import { Workbench, type Onward } from "./workbench";

interface PracticeExerciseProps {
  /** The routes `answers` and `solution` lie below this path, and take this query. */
  api: string;
  query: string;
  question: Question;
  statement: ReactNode;
  onward?: Onward;
}

export function PracticeExercise({
  api,
  query,
  question,
  statement,
  onward,
}: PracticeExerciseProps): ReactNode {
  // With no account to tell people apart, the draft must end with the tab.
  const draft = useDraft(
    () =>
      new DraftSync(
        null,
        localDrafts(() => sessionStorage, `${api}?${query}`),
      ),
  );
  const pathTo = (part: "answers" | "solution"): string => `${practicePart(api, part)}?${query}`;
  const submitter = useSubmit<Verdict>({
    path: pathTo("answers"),
    fingerprint: question.fingerprint,
  });
  return (
    <Workbench
      {...{ question, statement, draft, submitter, onward }}
      localOnly
      terms="Try as often as you like. Nothing is stored."
    >
      <SolutionOffer question={question} path={pathTo("solution")} />
    </Workbench>
  );
}
