"use client";

import type { ReactNode } from "react";
import { showWord } from "../../../automata/notation";
import { choiceCell, foundCell, LISTS, wordsForm } from "../../../exercises/kinds/words/form";
import type { Wanted, WordsAnswer, WordsView } from "../../../exercises/kinds/words/form";
import { DefectsAt } from "../../kind-parts/worksheet/defect-lines";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { Labelled } from "../../kind-parts/word-questions/labelled";
import { LanguageTask } from "../../kind-parts/word-questions/language-task";
import { Question, Questions } from "../../kind-parts/word-questions/question";
import { WordFields } from "../../kind-parts/word-questions/word-fields";
import { WordKeys } from "../../kind-parts/word-questions/word-keys";
import { provideKind } from "../../kind-parts/task/kind-ui";

type Props = SheetProps<WordsView, WordsAnswer>;

function Listed({ words, ...props }: Props & { words: readonly string[] }): ReactNode {
  const { answer, notation, onChange } = props;
  const choices = words.map((_, row) =>
    "choices" in answer ? (answer.choices[row] ?? null) : null,
  );
  return (
    <Sheet {...props}>
      <Labelled label="Is the word in the language?">
        <Questions>
          {words.map((word, row) => (
            <Question
              key={row}
              cell={choiceCell(row)}
              text={showWord(word, notation)}
              labels={["Yes", "No"]}
              choice={choices[row] ?? null}
              onChange={(choice) => onChange?.({ choices: choices.with(row, choice) })}
            />
          ))}
        </Questions>
      </Labelled>
    </Sheet>
  );
}

function Sought({ wanted, ...props }: Props & { wanted: Wanted }): ReactNode {
  const { answer, onChange } = props;
  // A draft may be for an older problem, so it is fitted to this one.
  const { accept = [], reject = [] } = "accept" in answer ? answer : {};
  const found = { accept: accept.slice(0, wanted.accept), reject: reject.slice(0, wanted.reject) };
  return (
    <Sheet {...props} keys={WordKeys}>
      {LISTS.map((list) => (
        <Labelled key={list} label={list === "accept" ? "In the language" : "Not in the language"}>
          <WordFields
            count={wanted[list]}
            cellOf={(row) => foundCell(list, row)}
            texts={found[list]}
            onChange={(texts) => onChange?.({ ...found, [list]: texts })}
          />
          <DefectsAt prefix={list} />
        </Labelled>
      ))}
    </Sheet>
  );
}

function Words(props: Props): ReactNode {
  const { ask } = props.view;
  return "words" in ask ? (
    <Listed {...props} words={ask.words} />
  ) : (
    <Sought {...props} wanted={ask} />
  );
}

export default provideKind<WordsView, WordsAnswer>({
  form: wordsForm,
  Task: LanguageTask,
  Editor: Words,
  Review: Words,
});
