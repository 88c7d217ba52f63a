"use client";

import type { ReactNode } from "react";
import { eliminationForm } from "../../../exercises/kinds/state-elimination/form";
import type {
  EliminationAnswer,
  EliminationView,
} from "../../../exercises/kinds/state-elimination/form";
import { removalCell, stagesOf } from "../../../exercises/kinds/state-elimination/stages";
import { MachineDiagram } from "../../machines/diagram/machine-diagram";
import { Choice } from "../../kind-parts/worksheet/choice";
import { provideSheet } from "../../kind-parts/worksheet/provide-sheet";
import { Sheet, type SheetProps } from "../../kind-parts/worksheet/sheet";
import { Part } from "../../kind-parts/worksheet/sheet-table";
import { Hint } from "../../primitives/stack";
import { RegexKeys } from "../../machines/regex/regex-keys";
import { RegexWarnings } from "../../machines/regex/regex-warnings";
import { LabelTable } from "./label-table";
import { drawingOf, labelsByStage } from "./labels";
import styles from "./steps.module.css";

function Elimination(props: SheetProps<EliminationView, EliminationAnswer>): ReactNode {
  const { view, notation, answer, onChange } = props;
  const { gnfa } = view;
  const stages = stagesOf(gnfa, answer.steps);
  const steps = answer.steps.slice(0, stages.length);
  const labels = labelsByStage(view, stages);
  const leftAfter = (count: number): readonly string[] =>
    stages[count - 1]?.sources.slice(1) ?? gnfa.states;

  /** A later step that removed this state gets the one that was chosen here before. */
  const choose = (step: number, state: string): void => {
    const old = steps[step]?.remove;
    if (old === undefined) return onChange?.({ steps: [...steps, { remove: state, labels: [] }] });
    const swapped = (name: string): string => (name === old ? state : name === state ? old : name);
    onChange?.({ steps: steps.map((other) => ({ ...other, remove: swapped(other.remove) })) });
  };
  const picture = (count: number): ReactNode => (
    <div className={styles.picture}>
      <MachineDiagram
        machine={drawingOf(view, leftAfter(count), labels[count]!)}
        label={count === 0 ? "The generalised automaton" : `The automaton after step ${count}`}
        notation={notation}
        highlight={{
          active: { states: steps.slice(count, count + 1).map(({ remove }) => remove) },
        }}
      />
    </div>
  );

  return (
    <Sheet {...props} keys={RegexKeys}>
      {picture(0)}
      {gnfa.states.slice(0, stages.length + (onChange ? 1 : 0)).map((_, step) => (
        <Part key={step} title={`Step ${step + 1}`} hint={`of ${gnfa.states.length}`}>
          <Choice
            namedCell={removalCell(step)}
            label="State to remove"
            options={leftAfter(step)}
            value={steps[step]?.remove}
            onChange={(state) => choose(step, state)}
          />
          {stages[step] && (
            <>
              {onChange && step === 0 && (
                <Hint>Type only the labels that change. The grey ones are carried forward.</Hint>
              )}
              <LabelTable
                step={step}
                stage={stages[step]}
                carried={labels[step]!}
                typed={steps[step]!.labels}
                onChange={(typed) =>
                  onChange?.({ steps: steps.with(step, { ...steps[step]!, labels: typed }) })
                }
              />
              {onChange && (
                <RegexWarnings
                  texts={steps[step]!.labels.map(({ label }) => label)}
                  alphabet={view.machine.alphabet}
                  notation={notation}
                />
              )}
              {picture(step + 1)}
            </>
          )}
        </Part>
      ))}
    </Sheet>
  );
}

export default provideSheet(eliminationForm, Elimination);
