"use client";

import { use, useDeferredValue, useId, useRef, type ReactNode } from "react";
import { LONGEST_TEXT, writtenForm } from "../../../exercises/kinds/written/form";
import type { WrittenAnswer, WrittenView } from "../../../exercises/kinds/written/form";
import { SignKeys, type Sign } from "../../primitives/sign-keys";
import { RubricTable } from "../../kind-parts/task/rubric-table";
import { TextAreaField } from "../../primitives/field";
import { Hint, Stack } from "../../primitives/stack";
import { GivenSource } from "../../kind-parts/task/given-source";
import {
  provideKind,
  type EditorProps,
  type ReviewProps,
  type TaskProps,
} from "../../kind-parts/task/kind-ui";
import { TaskFrame } from "../../kind-parts/task/task-frame";
import { Prose } from "../../primitives/prose";
import { UploadsContext } from "../../kind-parts/pages/uploads";
import { useOnDemand } from "../../primitives/use-on-demand";
import styles from "./written.module.css";

const SIGNS: readonly Sign[] = [
  ["δ", "delta"],
  ["Σ", "the alphabet"],
  ["∅", "the empty set"],
  ["∈", "is a member of"],
  ["⊆", "is a subset of"],
  ["∪", "union"],
  ["$", "the sign around maths"],
];

const loadField = () => import("../../kind-parts/pages/pages-field");
const loadViewer = () => import("../../kind-parts/pages/page-viewer");

function Pages({ answer, defects, onChange }: EditorProps<WrittenView, WrittenAnswer>): ReactNode {
  const uploads = use(UploadsContext);
  const { loaded, failure } = useOnDemand(loadField, uploads !== null);
  if (!loaded || !uploads) return failure;
  return (
    <loaded.PagesField
      uploads={uploads}
      pages={answer.pages ?? []}
      onChange={(pages) => onChange({ text: answer.text, ...(pages.length > 0 && { pages }) })}
      error={defects.find(({ cell }) => cell === "pages")?.message}
    />
  );
}

function Task({ view, notation }: TaskProps<WrittenView>): ReactNode {
  return (
    <TaskFrame view={view}>
      {view.given && <GivenSource source={view.given} label="The machine" notation={notation} />}
      <RubricTable label="What is marked" rows={view.rubric} />
    </TaskFrame>
  );
}

function Editor(props: EditorProps<WrittenView, WrittenAnswer>): ReactNode {
  const { answer, notation, defects, onChange } = props;
  const field = useRef<HTMLTextAreaElement>(null);
  const previewId = useId();
  const previewed = useDeferredValue(answer.text.slice(0, LONGEST_TEXT));
  return (
    <Stack gap={3}>
      <Pages {...props} />
      <SignKeys
        signs={[[notation.emptyWord, "the empty word"], ...SIGNS]}
        target={() => field.current}
      />
      <TextAreaField
        ref={field}
        label="Your argument"
        rows={12}
        value={answer.text}
        onChange={(event) => onChange({ ...answer, text: event.target.value })}
        error={
          defects.find(({ code, cell }) => code !== "empty-answer" && cell !== "pages")?.message
        }
        hint={
          <>
            Markdown, with maths between dollar signs: <code>$\delta(q_0, w) \in F$</code>. Leave an
            empty line between paragraphs.
          </>
        }
      />
      <section aria-labelledby={previewId} className={styles.preview}>
        <h3 id={previewId}>Preview</h3>
        {previewed.trim() ? (
          <Prose text={previewed} withFaults />
        ) : (
          <Hint>What you write appears here, as its reader will see it.</Hint>
        )}
      </section>
    </Stack>
  );
}

function Review({
  answer: { text, pages = [] },
}: ReviewProps<WrittenView, WrittenAnswer>): ReactNode {
  const { loaded, failure } = useOnDemand(loadViewer, pages.length > 0);
  return (
    <Stack gap={3}>
      {text.trim() && <Typed text={text} />}
      {pages.length > 0 && (loaded ? <loaded.PageViewer pages={pages} /> : failure)}
    </Stack>
  );
}

function Typed({ text }: { text: string }): ReactNode {
  return (
    <div className={styles.review}>
      <Prose text={text} />
      <details>
        <summary>As it was typed</summary>
        <p className={styles.plain}>{text}</p>
      </details>
    </div>
  );
}

export default provideKind({ form: writtenForm, Task, Editor, Review });
