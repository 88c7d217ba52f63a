import { Check, X } from "lucide-react";
import type { ReactNode } from "react";
import { showWord, type Notation } from "../../../automata/notation";
import type { Source } from "../../../exercises/language/source";
import { RegexText } from "../../machines/regex/regex-text";
import { GivenMachine } from "./given-machine";
import styles from "./given-source.module.css";

interface GivenSourceProps {
  source: Source;
  label: string;
  notation: Notation;
}

export function GivenSource({ source, label, notation }: GivenSourceProps): ReactNode {
  if ("machine" in source) {
    return <GivenMachine machine={source.machine} label={label} notation={notation} />;
  }
  return (
    <figure className={styles.given} data-given>
      <figcaption>{label}</figcaption>
      <RegexText text={source.regex} />
    </figure>
  );
}

interface ExamplesProps {
  examples: { readonly accept: readonly string[]; readonly reject: readonly string[] };
  labels: readonly [accept: string, reject: string];
  notation: Notation;
}

export function Examples({ examples, labels, notation }: ExamplesProps): ReactNode {
  const lists = [
    { Icon: Check, label: labels[0], words: examples.accept },
    { Icon: X, label: labels[1], words: examples.reject },
  ].filter(({ words }) => words.length > 0);
  if (lists.length === 0) return null;
  return (
    <dl className={styles.examples}>
      {lists.map(({ Icon, label, words }) => (
        <div key={label}>
          <dt>
            <Icon /> {label}
          </dt>
          {words.map((word, index) => (
            <dd key={index}>
              <code>{showWord(word, notation)}</code>
            </dd>
          ))}
        </div>
      ))}
    </dl>
  );
}
