"use client";

import dynamic from "next/dynamic";
import type { ReactNode } from "react";
import { contextFreeForm } from "../../../exercises/kinds/context-free/form";
import type {
  ContextFreeAnswer,
  ContextFreeView,
} from "../../../exercises/kinds/context-free/form";
import { provideKind, type EditorProps, type ReviewProps } from "../../kind-parts/task/kind-ui";
import { LanguageTask } from "../../kind-parts/word-questions/language-task";

// A page loads only the editor that it shows.
const GrammarEditor = dynamic(async () => (await import("./grammar-answer")).GrammarEditor);
const GrammarReview = dynamic(async () => (await import("./grammar-answer")).GrammarReview);
const PushdownEditor = dynamic(async () => (await import("./pushdown-answer")).PushdownEditor);
const PushdownReview = dynamic(async () => (await import("./pushdown-answer")).PushdownReview);

function Editor(props: EditorProps<ContextFreeView, ContextFreeAnswer>): ReactNode {
  const { view } = props;
  // A draft may be for an older problem, which asked for the other sort.
  const fits = "grammar" in props.answer === (view.answer === "grammar");
  const answer = fits ? props.answer : contextFreeForm.blank(view);
  return "grammar" in answer ? (
    <GrammarEditor {...props} answer={answer} />
  ) : (
    <PushdownEditor {...props} answer={answer} />
  );
}

function Review({ answer, ...props }: ReviewProps<ContextFreeView, ContextFreeAnswer>): ReactNode {
  return "grammar" in answer ? (
    <GrammarReview {...props} answer={answer} />
  ) : (
    <PushdownReview {...props} answer={answer} />
  );
}

export default provideKind<ContextFreeView, ContextFreeAnswer>({
  form: contextFreeForm,
  Task: LanguageTask,
  Editor,
  Review,
});
