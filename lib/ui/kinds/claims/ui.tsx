"use client";

import type { ReactNode } from "react";
import { claimCell, claimsForm, counterexampleCell } from "../../../exercises/kinds/claims/form";
import type { ClaimsAnswer, ClaimsView } from "../../../exercises/kinds/claims/form";
import type { Refutation, Reply } from "../../../exercises/kinds/claims/form";
import { listed, quote } from "../../../text/wording";
import { TextCell } from "../../kind-parts/worksheet/cell";
import { DefectsAt } from "../../kind-parts/worksheet/defect-lines";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { Sentence } from "../../primitives/sentence";
import { Labelled } from "../../kind-parts/word-questions/labelled";
import { Question, Questions } from "../../kind-parts/word-questions/question";
import { WordKeys } from "../../kind-parts/word-questions/word-keys";
import { GivenSource } from "../../kind-parts/task/given-source";
import { provideKind, type TaskProps } from "../../kind-parts/task/kind-ui";
import { TaskFrame } from "../../kind-parts/task/task-frame";
import styles from "./claims.module.css";

function Task({ view, notation }: TaskProps<ClaimsView>): ReactNode {
  return (
    <TaskFrame view={view}>
      {view.given && <GivenSource source={view.given} label="The machine M" notation={notation} />}
    </TaskFrame>
  );
}

function hintFor(refutation: Refutation): string {
  if ("states" in refutation) return "a state";
  return refutation.variables ? `a word over ${listed(refutation.alphabet.map(quote))}` : "a word";
}

function Claims(props: SheetProps<ClaimsView, ClaimsAnswer>): ReactNode {
  const { view, answer, onChange } = props;
  const replies = view.claims.map((_, row): Reply => answer.claims[row] ?? { choice: null });
  const takesWords = view.claims.some(({ refutation }) => refutation && "alphabet" in refutation);
  return (
    <Sheet {...props} keys={takesWords ? WordKeys : undefined}>
      <Questions>
        {view.claims.map(({ text, refutation }, row) => {
          const reply = replies[row]!;
          const namedCell = counterexampleCell(row);
          const change = (part: Partial<Reply>): void =>
            onChange?.({ claims: replies.with(row, { ...reply, ...part }) });
          return (
            <Question
              key={row}
              cell={claimCell(row)}
              number={row + 1}
              text={text}
              labels={["True", "False"]}
              choice={reply.choice}
              onChange={(choice) => change({ choice })}
            >
              {refutation && reply.choice === false && (
                <div className={styles.counterexample}>
                  <Labelled label="Counterexample" hint={<Sentence text={hintFor(refutation)} />}>
                    <TextCell
                      namedCell={namedCell}
                      value={reply.counterexample}
                      onChange={(counterexample) => change({ counterexample })}
                    />
                    <DefectsAt prefix={namedCell.cell} />
                  </Labelled>
                </div>
              )}
            </Question>
          );
        })}
      </Questions>
    </Sheet>
  );
}

export default provideKind<ClaimsView, ClaimsAnswer>({
  form: claimsForm,
  Task,
  Editor: Claims,
  Review: Claims,
});
