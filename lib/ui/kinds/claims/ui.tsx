"use client";

import type { ReactNode } from "react";
import { claimCell, claimsForm, counterexamplePlace } from "../../../exercises/kinds/claims/form";
import type { ClaimsAnswer, ClaimsView } from "../../../exercises/kinds/claims/form";
import type { Refutation, Reply } from "../../../exercises/kinds/claims/form";
import { listed, quote } from "../../../exercises/wording";
import { TextCell } from "../../method/cell";
import { DefectsAt } from "../../method/defect-lines";
import { Sheet, type SheetProps } from "../../method/sheet";
import { Sentence } from "../../primitives/sentence";
import { Labelled } from "../../reason/labelled";
import { Question, Questions } from "../../reason/question";
import { WordKeys } from "../../reason/word-keys";
import { GivenSource } from "../given-source";
import { provideKind, type TaskProps } from "../kind-ui";
import { TaskFrame } from "../task-frame";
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
          const place = counterexamplePlace(row);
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
                      place={place}
                      value={reply.counterexample}
                      onChange={(counterexample) => change({ counterexample })}
                    />
                    <DefectsAt prefix={place.cell} />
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
