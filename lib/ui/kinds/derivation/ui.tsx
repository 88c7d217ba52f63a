"use client";

import { useMemo, useRef, type ReactNode } from "react";
import { treeOfRules } from "../../../context-free/derivation";
import type { Grammar } from "../../../context-free/grammar";
import { grammarIn } from "../../../exercises/context-free/shown";
import { cellsOf, derivationForm, readDerivation } from "../../../exercises/kinds/derivation/form";
import type { DerivationAnswer, DerivationView } from "../../../exercises/kinds/derivation/form";
import { soundRules, stepsOf } from "../../../exercises/kinds/derivation/steps";
import { capitalised } from "../../../exercises/worksheet/cells";
import { GrammarTask } from "../../kind-parts/task/given-grammar";
import { provideKind } from "../../kind-parts/task/kind-ui";
import { edited } from "../../kind-parts/worksheet/edited";
import type { SheetProps } from "../../kind-parts/worksheet/sheet";
import { Part } from "../../kind-parts/worksheet/sheet-table";
import { ParseTreeView } from "../../machines/grammar/parse-tree";
import { TextAreaField } from "../../primitives/field";
import { SignKeys } from "../../primitives/sign-keys";
import { Stack } from "../../primitives/stack";
import styles from "./derivation.module.css";
import { TreeBuilder } from "./tree-builder";

type Props = SheetProps<DerivationView, DerivationAnswer>;
type WithGrammar = Props & { grammar: Grammar };

function Trees({ view, answer, grammar, notation, onChange }: WithGrammar): ReactNode {
  return (
    <div className={styles.trees}>
      {cellsOf(view.ask).map(({ name }, i) => (
        <Part key={name} title={capitalised(name)}>
          <TreeBuilder
            {...{ grammar, notation }}
            label={name}
            text={answer.derivations[i] ?? ""}
            onChange={
              onChange &&
              ((text) => onChange({ derivations: edited(answer.derivations, 2, i, text) }))
            }
          />
        </Part>
      ))}
    </div>
  );
}

function Lines({
  view,
  answer,
  grammar,
  notation,
  feedback,
  defects = [],
  onChange,
}: WithGrammar): ReactNode {
  const field = useRef<HTMLTextAreaElement>(null);
  const [text = ""] = answer.derivations;
  const order = view.ask === "rightmost" ? view.ask : "leftmost";
  const reading = readDerivation(text, grammar);
  const steps = "forms" in reading ? stepsOf(grammar, reading.forms, order) : [];
  const rules = soundRules(steps);
  const error = defects.find(({ cell }) => cell !== undefined)?.message.replaceAll("`", "");
  const caption =
    rules.length < steps.length ? "The parse tree, up to the first wrong step" : "The parse tree";
  return (
    <Stack gap={3}>
      {onChange ? (
        <>
          <TextAreaField
            code
            ref={field}
            label="Your derivation"
            rows={Math.min(18, Math.max(6, text.split("\n").length + 1))}
            placeholder={`${grammar.start}\n⇒ …`}
            value={text}
            error={error}
            onChange={({ target }) => onChange({ derivations: [target.value] })}
          />
          <SignKeys
            signs={[
              ["⇒", "a step"],
              [notation.emptyWord, "the empty word"],
            ]}
            target={() => field.current}
          />
        </>
      ) : (
        <p className={styles.lines}>{text}</p>
      )}
      {/* Where the tree stops tells which step is wrong, so it waits for feedback that does too. */}
      {feedback.cells !== undefined && (
        <Part title={caption}>
          <ParseTreeView
            tree={treeOfRules(grammar, rules, order)}
            label={caption}
            {...{ grammar, notation }}
          />
        </Part>
      )}
    </Stack>
  );
}

function Derivations(props: Props): ReactNode {
  const { ask, grammar: text } = props.view;
  const grammar = useMemo(() => grammarIn(text), [text]);
  return ask === "two-trees" ? (
    <Trees {...props} grammar={grammar} />
  ) : (
    <Lines {...props} grammar={grammar} />
  );
}

export default provideKind<DerivationView, DerivationAnswer>({
  form: derivationForm,
  Task: GrammarTask,
  Editor: Derivations,
  Review: Derivations,
});
