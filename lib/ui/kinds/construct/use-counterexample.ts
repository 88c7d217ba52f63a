import { useMemo, useState } from "react";
import type { ConstructAnswer, ConstructView } from "../../../exercises/kinds/construct/form";
import type { ReviewProps } from "../../kind-parts/task/kind-ui";
import { useReplay, type ReplayState } from "../../machines/simulator/use-replay";
import { sidesOf } from "./sides";

export interface CounterexampleState {
  readonly words: readonly string[];
  /** Left out when there is no word to play. */
  readonly replay?: ReplayState;
  readonly ending?: string;
  readonly choose: (word: string) => void;
}

/** The witness, and the words of the note, run on the answer and on what the problem gives. */
export function useCounterexample(
  props: ReviewProps<ConstructView, ConstructAnswer>,
): CounterexampleState {
  const { view, answer, feedback, note, notation } = props;
  const { witness, shouldAccept } = feedback;
  const words = [...new Set([...(witness === undefined ? [] : [witness]), ...(note?.words ?? [])])];
  // The witness comes first. Turning from one note to another turns to its words.
  const [choice, setChoice] = useState({ witness, note: note?.message, word: witness });
  if (choice.witness !== witness || choice.note !== note?.message) {
    const turned = choice.witness === witness && choice.note !== undefined;
    setChoice({ witness, note: note?.message, word: turned ? note?.words?.[0] : witness });
  }
  const word = words.find((one) => one === choice.word) ?? words[0];
  const sides = useMemo(() => sidesOf(view, answer, note), [view, answer, note]);
  const judged = word === witness && shouldAccept !== undefined;
  return {
    words,
    replay: useReplay(word, sides, notation),
    ending: judged ? `It should be ${shouldAccept ? "accepted" : "rejected"}.` : undefined,
    choose: (next) => setChoice({ ...choice, word: next }),
  };
}
