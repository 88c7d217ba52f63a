"use client";

import { useMemo, type ReactNode } from "react";
import { showWord } from "../../../automata/notation";
import { TURING } from "../../../drawing/turing-sort";
import {
  turingForm,
  type TuringAnswer,
  type TuringView,
} from "../../../exercises/kinds/turing/form";
import { LEFT_EDGE_RULES } from "../../../text/turing-wording";
import { Examples } from "../../kind-parts/task/given-source";
import { InVerdict } from "../../kind-parts/task/in-verdict";
import { provideKind } from "../../kind-parts/task/kind-ui";
import type { EditorProps, ReviewProps, TaskProps } from "../../kind-parts/task/kind-ui";
import { TaskFrame } from "../../kind-parts/task/task-frame";
import { FollowingDiagram } from "../../machines/simulator/following-diagram";
import { Simulator } from "../../machines/simulator/simulator";
import { useRunner, type Simulation } from "../../machines/simulator/use-simulation";
import { useWitness, WitnessRun, type Witness } from "../../machines/simulator/witness-run";
import { MoveTable } from "../../machines/turing/move-table";
import { turingRunner, type TuringLights } from "../../machines/turing/runner";
import { TuringEditor } from "../../machines/turing/turing-editor";
import { Hint, Stack } from "../../primitives/stack";

type Props = ReviewProps<TuringView, TuringAnswer>;

function Task({ view, notation }: TaskProps<TuringView>): ReactNode {
  const { examples } = view;
  const outputs = examples.outputs.map((pair) =>
    pair.map((word) => showWord(word, notation)).join(" → "),
  );
  return (
    <TaskFrame view={view}>
      <Examples
        examples={outputs.length > 0 ? { accept: outputs, reject: [] } : examples}
        labels={[outputs.length > 0 ? "Should turn" : "Should accept", "Should reject"]}
        notation={notation}
      />
    </TaskFrame>
  );
}

/** The words that are tried on the answer, and what they and the chosen note light on it. */
function useRuns({ view, answer: { machine }, notation, feedback, note }: Props): {
  simulation: Simulation;
  witness: Witness;
  highlight: TuringLights;
} {
  const runner = useMemo(() => {
    const leftEdge = view.fixedEdge ? view.leftEdge : machine.leftEdge;
    return turingRunner({ ...machine, alphabet: view.alphabet, leftEdge }, notation, view);
  }, [machine, notation, view]);
  const simulation = useRunner(runner, notation);
  const witness = useWitness(runner, note?.words?.[0] ?? feedback.witness);
  const lights = simulation.lights ?? witness.lights;
  const highlight = useMemo(() => ({ ...lights, fault: { states: note?.states } }), [lights, note]);
  return { simulation, witness, highlight };
}

function Editor(props: EditorProps<TuringView, TuringAnswer>): ReactNode {
  const { view, answer, onChange, notation, defects, lastFeedback = props.feedback } = props;
  const { simulation, witness, highlight } = useRuns({ ...props, feedback: lastFeedback });
  return (
    <Stack gap={3}>
      <TuringEditor
        label="Your Turing machine"
        {...{ notation, defects, highlight, onChange }}
        value={answer}
        fixedAlphabet
        fixedEdge={view.fixedEdge}
      />
      <Simulator simulation={simulation} />
      <InVerdict>
        <WitnessRun inEditor witness={witness} />
      </InVerdict>
    </Stack>
  );
}

function Review(props: Props): ReactNode {
  const { view, notation } = props;
  const { machine } = props.answer;
  const { simulation, witness, highlight } = useRuns(props);
  return (
    <Stack gap={2}>
      <FollowingDiagram sort={TURING} label="The answer" {...{ machine, notation, highlight }} />
      {!view.fixedEdge && <Hint>{LEFT_EDGE_RULES[machine.leftEdge]}</Hint>}
      {witness.run ? <WitnessRun witness={witness} /> : <Simulator simulation={simulation} />}
      <MoveTable label="The answer, as a table" {...{ machine, notation }} />
    </Stack>
  );
}

export default provideKind({ form: turingForm, Task, Editor, Review });
