import { useMemo, useState } from "react";
import type { Notation } from "../../../automata/notation";
import type { Source } from "../../../exercises/language/source";
import { finiteRunner } from "./finite-runner";
import type { Lights } from "./frames";
import type { Runner } from "./runner";
import { subjectOf, withinBudget, type Obstacle } from "./subject";
import { usePlayed, type Played } from "./use-played";
import { typedWord } from "./words";

export interface Simulation<Lit = unknown> extends Played<Lit> {
  readonly notation: Notation;
  readonly runner: Runner<Lit> | Obstacle;
  /** What is typed as the word. Nothing runs, and nothing is lit, while there is none. */
  readonly text?: string;
  readonly setText: (text: string | undefined) => void;
}

/** The state of a `Simulator`. It follows the runner, so a run can be watched during edits. */
export function useRunner<Lit>(
  runner: Runner<Lit> | Obstacle,
  notation: Notation,
): Simulation<Lit> {
  const [text, setText] = useState<string>();
  const run = useMemo(() => {
    if (text === undefined) return undefined;
    if ("obstacle" in runner) return runner;
    const typed = typedWord(text, runner.alphabet);
    if ("obstacle" in typed) return typed;
    return withinBudget("This run is too long to show.", (budget) =>
      runner.run(typed.word, budget),
    );
  }, [runner, text]);

  const played = usePlayed(run);
  return {
    ...{ notation, runner, text, ...played },
    setText(next) {
      setText(next);
      played.playback.go(0);
    },
  };
}

/** `useRunner` for a finite automaton or an expression. */
export function useSimulation(
  source: Source,
  notation: Notation,
  alphabet?: readonly string[],
): Simulation<Lights> {
  const { dialect, emptyWord, setBrackets } = notation;
  const runner = useMemo(() => {
    const subject = subjectOf(source, dialect, alphabet);
    if ("obstacle" in subject) return subject;
    return finiteRunner(subject, { dialect, emptyWord, setBrackets });
  }, [source, dialect, emptyWord, setBrackets, alphabet]);
  return useRunner(runner, notation);
}
