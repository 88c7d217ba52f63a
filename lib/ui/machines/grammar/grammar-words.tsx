import { memo, useDeferredValue, useMemo, useState, type ReactNode } from "react";
import { showWord, type Notation } from "../../../automata/notation";
import { shortestWords } from "../../../context-free/comparison/words";
import type { Grammar } from "../../../context-free/grammar";
import { Button } from "../../primitives/button";
import { TextField } from "../../primitives/field";
import { Sentence } from "../../primitives/sentence";
import { Hint } from "../../primitives/stack";
import { shortened } from "../regex/shortened";
import { withinBudget } from "../simulator/subject";
import { typedWord } from "../simulator/words";
import styles from "./grammar.module.css";
import { WordTrees } from "./word-trees";

const WORDS_LISTED = 10;
const LONGEST_SHOWN = 24;

interface ShortestProps {
  grammar: Grammar;
  notation: Notation;
  onChoose: (word: string) => void;
}

function Shortest({ grammar, notation, onChoose }: ShortestProps): ReactNode {
  const found = useMemo(
    () => withinBudget("", (budget) => shortestWords(grammar, WORDS_LISTED, { budget })),
    [grammar],
  );
  if ("obstacle" in found) return <Hint>The grammar is too large to list its words here.</Hint>;
  const { words, isAll } = found;
  if (words.length === 0) {
    return (
      <Hint>
        {isAll ? "The grammar gives no word at all." : "The grammar gives no short word."}
      </Hint>
    );
  }
  const title = isAll ? "All its words" : "Shortest words";
  return (
    <div className={styles.words} role="group" aria-label={title}>
      <span>{title}</span>
      {words.map((word) => (
        <Button
          key={word}
          size="small"
          title="Draw its parse tree"
          onClick={() => onChoose(showWord(word, notation))}
        >
          {shortened(showWord(word, notation), LONGEST_SHOWN)}
        </Button>
      ))}
    </div>
  );
}

/** What a grammar gives. It keeps the typed word while the grammar cannot be read. */
export const GrammarWords = memo(function GrammarWords(props: {
  grammar?: Grammar;
  notation: Notation;
}): ReactNode {
  const { grammar, notation } = props;
  const [text, setText] = useState("");
  const settled = useDeferredValue(text);
  const typed = grammar && settled !== "" ? typedWord(settled, grammar.alphabet) : undefined;
  return (
    <section className={styles.trial} aria-label="Words of the grammar">
      {grammar && <Shortest {...{ grammar, notation }} onChoose={setText} />}
      <TextField
        code
        label="Try a word"
        placeholder={`A word, or ${notation.emptyWord}`}
        value={text}
        onChange={({ target }) => setText(target.value)}
        // Enter must not submit a form that the field happens to be in.
        onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
      />
      {!grammar && text !== "" && <Hint>The word is tried once the grammar can be read.</Hint>}
      {typed && "obstacle" in typed && (
        <p className={styles.said} role="status">
          <Sentence text={typed.obstacle} />
        </p>
      )}
      {grammar && typed && "word" in typed && (
        <WordTrees {...{ grammar, notation }} word={typed.word} />
      )}
    </section>
  );
});
