import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { showWord, type Notation } from "../../../automata/notation";
import type { ConstructView } from "../../../exercises/kinds/construct/form";
import { RegexText } from "../../regex/regex-text";
import { GivenMachine } from "../given-machine";
import type { TaskProps } from "../kind-ui";
import { TaskFrame } from "../task-frame";
import styles from "./task.module.css";

interface ExamplesProps {
  words: readonly string[];
  notation: Notation;
  children: ReactNode;
}

function Examples({ words, notation, children }: ExamplesProps): ReactNode {
  if (words.length === 0) return null;
  return (
    <div>
      <dt>{children}</dt>
      {words.map((word, index) => (
        <dd key={index}>
          <code>{showWord(word, notation)}</code>
        </dd>
      ))}
    </div>
  );
}

export function Task({ view, notation }: TaskProps<ConstructView>): ReactNode {
  const { accept, reject } = view.examples;
  return (
    <TaskFrame view={view}>
      {view.given.map((given) =>
        "machine" in given ? (
          <GivenMachine key={given.label} {...given} notation={notation} />
        ) : (
          <figure key={given.label} className={styles.given}>
            <figcaption>{given.label}</figcaption>
            <RegexText text={given.regex} />
          </figure>
        ),
      )}
      {accept.length + reject.length > 0 && (
        <dl className={styles.examples}>
          <Examples words={accept} notation={notation}>
            <Check /> Should accept
          </Examples>
          <Examples words={reject} notation={notation}>
            <X /> Should reject
          </Examples>
        </dl>
      )}
    </TaskFrame>
  );
}
