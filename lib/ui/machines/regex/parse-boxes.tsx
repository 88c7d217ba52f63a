import { Repeat } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import type { ParsedRegex } from "../../../automata/regex/syntax";
import { Sentence } from "../../primitives/sentence";
import { inWords, outlineOf, type Outline } from "./outline";
import styles from "./parse-boxes.module.css";

function Box({ outline }: { outline: Outline }): ReactNode {
  if ("text" in outline) {
    return (
      <span className={styles.leaf}>
        {outline.kind === "class" && <span className={styles.joint}>one of </span>}
        {outline.text}
      </span>
    );
  }
  if (outline.kind === "repeat") {
    return (
      <span className={styles.repeat}>
        <Box outline={outline.body} />
        <span className={styles.count}>
          <Repeat /> {outline.count}
        </span>
      </span>
    );
  }
  return (
    <span className={styles[outline.kind]}>
      {outline.parts.map((part, index) => (
        <Fragment key={index}>
          {index > 0 && (
            <span className={styles.joint}>{outline.kind === "union" ? "or" : "then"}</span>
          )}
          <Box outline={part} />
        </Fragment>
      ))}
    </span>
  );
}

interface ParseBoxesProps {
  regex: ParsedRegex;
  text: string;
  notation: Notation;
}

/** What each operator applies to, as boxes within boxes and as a sentence. */
export function ParseBoxes({ regex, text, notation }: ParseBoxesProps): ReactNode {
  const outline = outlineOf(regex, text, notation);
  return (
    <figure className={styles.parse}>
      <div className={styles.boxes} aria-hidden>
        <Box outline={outline} />
      </div>
      <figcaption>
        In words: <Sentence text={inWords(outline)} />.
      </figcaption>
    </figure>
  );
}
