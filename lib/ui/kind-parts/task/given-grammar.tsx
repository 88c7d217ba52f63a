import { useMemo, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import { grammarIn } from "../../../exercises/context-free/shown";
import { GrammarRules } from "../../machines/grammar/grammar-rules";
import styles from "./given-source.module.css";
import type { TaskProps } from "./kind-ui";
import { TaskFrame } from "./task-frame";

export function GivenGrammar({ text, notation }: { text: string; notation: Notation }): ReactNode {
  const grammar = useMemo(() => grammarIn(text), [text]);
  return (
    <figure className={styles.given} data-given>
      <figcaption>The grammar</figcaption>
      <GrammarRules {...{ grammar, notation }} label="Rules of the given grammar" />
    </figure>
  );
}

interface GrammarView {
  readonly task: string;
  readonly instructions: readonly string[];
  readonly grammar: string;
}

export function GrammarTask({ view, notation }: TaskProps<GrammarView>): ReactNode {
  return (
    <TaskFrame view={view}>
      <GivenGrammar text={view.grammar} notation={notation} />
    </TaskFrame>
  );
}
