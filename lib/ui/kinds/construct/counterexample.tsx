import type { ReactNode } from "react";
import { showWord } from "../../../automata/notation";
import { CounterexampleFrame, type Hiding } from "../../machines/simulator/counterexample-frame";
import { ReplayView } from "../../machines/simulator/replay";
import { Button } from "../../primitives/button";
import type { CounterexampleState } from "./use-counterexample";

interface CounterexampleProps {
  state: CounterexampleState;
  inEditor?: Hiding;
}

export function Counterexample({ state, inEditor }: CounterexampleProps): ReactNode {
  const { words, replay, ending, choose } = state;
  if (!replay) return null;
  const choices = words.length > 1 && (
    <div role="group" aria-label="Word to play">
      {words.map((one) => (
        <Button
          key={one}
          size="small"
          aria-pressed={one === replay.word}
          onClick={() => choose(one)}
        >
          {showWord(one, replay.notation)}
        </Button>
      ))}
    </div>
  );
  return (
    <CounterexampleFrame hiding={inEditor} choices={choices}>
      <ReplayView key={replay.word} {...{ replay, ending }} inEditor={!!inEditor} />
    </CounterexampleFrame>
  );
}
