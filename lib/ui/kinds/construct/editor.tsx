import dynamic from "next/dynamic";
import { useMemo, type ReactNode } from "react";
import { constructForm } from "../../../exercises/kinds/construct/form";
import type { ConstructAnswer, ConstructView } from "../../../exercises/kinds/construct/form";
import { ANSWER_NAMES } from "../../../exercises/kinds/construct/shapes";
import { Button } from "../../primitives/button";
import { Callout } from "../../primitives/callout";
import { Row, Stack } from "../../primitives/stack";
import { useHiding } from "../../machines/simulator/counterexample-frame";
import { withNote } from "../../machines/simulator/frames";
import { Simulator } from "../../machines/simulator/simulator";
import { SourceView } from "../../machines/simulator/source-view";
import { useSimulation } from "../../machines/simulator/use-simulation";
import { InVerdict } from "../../kind-parts/task/in-verdict";
import type { EditorProps } from "../../kind-parts/task/kind-ui";
import { Counterexample } from "./counterexample";
import { useCounterexample } from "./use-counterexample";

// A problem asks for one or the other, and its page loads only that.
const MachineField = dynamic(() => import("./machine-field"));
const RegexField = dynamic(() =>
  import("../../machines/regex/regex-field").then((loaded) => loaded.RegexField),
);

type Props = EditorProps<ConstructView, ConstructAnswer>;

export function Editor(props: Props): ReactNode {
  const fits = "regex" in props.answer === (props.view.answer === "regex");
  return fits ? <AnswerForm {...props} /> : <OtherSort {...props} />;
}

function AnswerForm(props: Props): ReactNode {
  const {
    view,
    answer,
    onChange,
    notation,
    defects,
    note,
    feedback,
    lastFeedback = feedback,
  } = props;
  const { alphabet } = view;
  const label = `Your ${ANSWER_NAMES[view.answer]}`;
  const simulation = useSimulation(answer, notation, alphabet);
  // It goes on playing while the answer is mended, and so shows whether the mending worked.
  const counterexample = useCounterexample({ ...props, feedback: lastFeedback });
  const hiding = useHiding(counterexample.replay?.word);
  const lights = simulation.lights ?? (hiding.lit ? counterexample.replay?.lights : undefined);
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
        <MachineField
          {...{ label, notation, defects, highlight, onChange }}
          value={answer}
          deterministic={view.answer === "dfa"}
        />
      )}
      <Simulator simulation={simulation} />
      <InVerdict>
        <Counterexample state={counterexample} inEditor={hiding} />
      </InVerdict>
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
