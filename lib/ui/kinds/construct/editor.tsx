import { useMemo, type ReactNode } from "react";
import { constructForm } from "../../../exercises/kinds/construct/form";
import type { ConstructAnswer, ConstructView } from "../../../exercises/kinds/construct/form";
import { ANSWER_NAMES } from "../../../exercises/kinds/construct/shapes";
import { MachineEditor } from "../../machines/editor/machine-editor";
import { FINITE_EDITOR } from "../../machines/finite/editor-sort";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Row, Stack } from "../../primitives/stack";
import { RegexField } from "../../machines/regex/regex-field";
import { withNote } from "../../machines/simulator/frames";
import { Simulator } from "../../machines/simulator/simulator";
import { SourceView } from "../../machines/simulator/source-view";
import { useSimulation } from "../../machines/simulator/use-simulation";
import type { EditorProps } from "../../kind-parts/task/kind-ui";

type Props = EditorProps<ConstructView, ConstructAnswer>;

export function Editor(props: Props): ReactNode {
  const fits = "regex" in props.answer === (props.view.answer === "regex");
  return fits ? <AnswerForm {...props} /> : <OtherSort {...props} />;
}

function AnswerForm({ view, answer, onChange, notation, defects, note }: Props): ReactNode {
  const { alphabet } = view;
  const label = `Your ${ANSWER_NAMES[view.answer]}`;
  const simulation = useSimulation(answer, notation, alphabet);
  const { lights } = simulation;
  const { highlight, active, faults } = useMemo(() => withNote(lights, note), [lights, note]);
  return (
    <Stack gap={3}>
      {"regex" in answer ? (
        <RegexField
          {...{ label, notation, alphabet, defects, active, faults }}
          value={answer.regex}
          onChange={(regex) => onChange({ regex })}
        />
      ) : (
        <MachineEditor
          sort={FINITE_EDITOR}
          {...{ label, notation, defects, highlight, onChange }}
          value={answer}
          fixedAlphabet
          deterministic={view.answer === "dfa"}
        />
      )}
      <Simulator simulation={simulation} />
    </Stack>
  );
}

/** A draft from before the author changed the problem. It stays until the student lets it go. */
function OtherSort({ view, answer, onChange, notation }: Props): ReactNode {
  const asked = ANSWER_NAMES[view.answer];
  return (
    <Stack gap={3}>
      <Callout tone="warning" title="This problem has changed">
        Your draft below is {"regex" in answer ? "a regular expression" : "a machine"}, but the
        answer must now be your {asked}. Starting again replaces the draft.
      </Callout>
      <SourceView label="Your earlier draft" source={answer} notation={notation} />
      <Row>
        <Button onClick={() => onChange(constructForm.blank(view))}>Start my {asked}</Button>
      </Row>
    </Stack>
  );
}
