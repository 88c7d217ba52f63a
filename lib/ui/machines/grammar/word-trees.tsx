import { useMemo, useState, type ReactNode } from "react";
import type { Notation } from "../../../automata/notation";
import type { Grammar, ParseTree } from "../../../context-free/grammar";
import { Sentence } from "../../primitives/sentence";
import styles from "./grammar.module.css";
import { ParseTreeView } from "./parse-tree";
import { leftmostText, tryWord } from "./word-trial";

interface Setting {
  grammar: Grammar;
  notation: Notation;
}

function Tree(props: Setting & { tree: ParseTree; label: string }): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <div>
      <ParseTreeView {...props} />
      <details onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
        <summary>Leftmost derivation</summary>
        {open && <code>{leftmostText(props.grammar, props.tree, props.notation)}</code>}
      </details>
    </div>
  );
}

/** Whether the grammar gives a word: with its parse tree, or with how far the word gets. */
export function WordTrees({ word, ...setting }: Setting & { word: string }): ReactNode {
  const { grammar, notation } = setting;
  const trial = useMemo(() => tryWord(grammar, word, notation), [grammar, word, notation]);
  const { said, trees } = "obstacle" in trial ? { said: trial.obstacle, trees: [] } : trial;
  return (
    <>
      <p className={styles.said} aria-live="polite">
        <Sentence text={said} />
      </p>
      {trees.length > 0 && (
        <div className={styles.trees}>
          {trees.map((tree, index) => (
            <Tree
              key={index}
              {...setting}
              tree={tree}
              label={index === 0 ? "Parse tree" : "Another parse tree"}
            />
          ))}
        </div>
      )}
    </>
  );
}
