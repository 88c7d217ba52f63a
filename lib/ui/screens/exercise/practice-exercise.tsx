"use client";

import type { ReactNode } from "react";
import type { Question } from "../../../server/work/items/question";
import type { Verdict } from "../../../server/work/submissions/report";
import { practicePart } from "../../../text/addresses";
import { DraftSync } from "../../drafts/draft-sync";
import { localDrafts } from "../../drafts/local-drafts";
import { useDraft } from "../../drafts/use-draft";
import { useStored } from "./frame/use-stored";
import { SolutionOffer } from "./solution-offer";
import { useSubmit, type Submitter } from "./use-submit";
import { Workbench, type Surroundings } from "./workbench";

interface PracticeExerciseProps extends Surroundings {
  /** The routes `answers` and `solution` lie below this path, and take this query. */
  api: string;
  query: string;
  question: Question;
}

export function PracticeExercise({
  api,
  query,
  question,
  ...surroundings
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
  const { fingerprint } = question;
  const [last, keep] = useStored<Submitter<Verdict>["last"]>(
    "sessionStorage",
    `statecraft.verdict.1/${api}?${query}/${fingerprint}`,
  );
  const submitter = useSubmit<Verdict>({ path: pathTo("answers"), fingerprint }, keep);
  return (
    <Workbench
      {...{ ...surroundings, question, draft }}
      submitter={{ ...submitter, last }}
      localOnly
      terms="Try as often as you like. Nothing is stored."
    >
      <SolutionOffer question={question} path={pathTo("solution")} />
    </Workbench>
  );
}
