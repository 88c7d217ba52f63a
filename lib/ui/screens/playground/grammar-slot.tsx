import type { ReactNode } from "react";
import type { Grammar } from "../../../context-free/grammar";
import { readGrammar } from "../../../context-free/text/read";
import { GrammarField } from "../../machines/grammar/grammar-field";
import { GrammarFileMenu } from "../../machines/grammar/file-menu";
import { WordTrees } from "../../machines/grammar/word-trees";
import type { Obstacle } from "../../machines/simulator/subject";
import type { TypedEditorProps, TypedModule, TypedValues } from "./typed-sorts";

type Value = TypedValues["grammar"];

function Editor({ name, value, notation, onChange }: TypedEditorProps<Value>): ReactNode {
  const field = { notation, value: value.text, onChange: (text: string) => onChange({ text }) };
  return (
    <>
      <GrammarField label={`Grammar ${name}`} {...field} />
      <GrammarFileMenu {...field} />
    </>
  );
}

function languageOf({ text }: Value): Grammar | Obstacle {
  const reading = readGrammar(text);
  return reading.ok ? reading.grammar : { obstacle: reading.defects[0]!.message };
}

export const GRAMMAR_SLOT: TypedModule<Value> = {
  Editor,
  languageOf,
  explain(value, word, notation) {
    const grammar = languageOf(value);
    return "rules" in grammar && <WordTrees {...{ grammar, word, notation }} />;
  },
};
