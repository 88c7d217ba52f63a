import { useMemo, type ReactNode } from "react";
import type { Pda } from "../../../context-free/pda";
import { PUSHDOWN } from "../../../drawing/pushdown";
import { posed, type ContextFreeView } from "../../../exercises/kinds/context-free/form";
import { PdaConventions } from "../../kind-parts/task/given-pda";
import { InVerdict } from "../../kind-parts/task/in-verdict";
import type { EditorProps, ReviewProps } from "../../kind-parts/task/kind-ui";
import type { EditorValue } from "../../machines/editor/value";
import { PdaMoveTable } from "../../machines/pushdown/move-table";
import { PdaEditor } from "../../machines/pushdown/pda-editor";
import { pdaRunner, type PdaLights } from "../../machines/pushdown/runner";
import { FollowingDiagram } from "../../machines/simulator/following-diagram";
import { Simulator } from "../../machines/simulator/simulator";
import { useRunner, type Simulation } from "../../machines/simulator/use-simulation";
import { useWitness, WitnessRun, type Witness } from "../../machines/simulator/witness-run";
import { Stack } from "../../primitives/stack";

type Props = ReviewProps<ContextFreeView, EditorValue<Pda>>;

interface Runs {
  readonly machine: Pda;
  readonly simulation: Simulation;
  readonly witness: Witness;
  readonly highlight: PdaLights;
}

function useRuns(
  { view, answer, notation, note }: Props,
  counterexample: string | undefined,
): Runs {
  const machine = useMemo(() => posed(answer.machine, view), [answer.machine, view]);
  const runner = useMemo(() => pdaRunner(machine, notation), [machine, notation]);
  const simulation = useRunner(runner, notation);
  const witness = useWitness(runner, note?.words?.[0] ?? counterexample);
  const lights = simulation.lights ?? witness.lights;
  const highlight = useMemo(() => ({ ...lights, fault: { states: note?.states } }), [lights, note]);
  return { machine, simulation, witness, highlight };
}

export function PushdownEditor(props: EditorProps<ContextFreeView, EditorValue<Pda>>): ReactNode {
  const { view, answer, notation, defects, onChange, feedback, lastFeedback = feedback } = props;
  const { simulation, witness, highlight } = useRuns(props, lastFeedback.witness);
  return (
    <Stack gap={3}>
      <PdaEditor
        label="Your pushdown automaton"
        {...{ notation, defects, highlight, onChange }}
        value={answer}
        fixedAlphabet
        fixedStack={view.stackStart?.join() === answer.machine.stackStart.join()}
        fixedAcceptBy={view.acceptBy !== undefined}
      />
      <Simulator simulation={simulation} />
      <InVerdict>
        <WitnessRun inEditor witness={witness} />
      </InVerdict>
    </Stack>
  );
}

export function PushdownReview(props: Props): ReactNode {
  const { machine, simulation, witness, highlight } = useRuns(props, props.feedback.witness);
  const shown = { machine, notation: props.notation };
  return (
    <Stack gap={2}>
      <FollowingDiagram sort={PUSHDOWN} label="The answer" highlight={highlight} {...shown} />
      <PdaConventions {...shown} />
      {witness.run ? <WitnessRun witness={witness} /> : <Simulator simulation={simulation} />}
      <PdaMoveTable label="The answer, as a table" {...shown} />
    </Stack>
  );
}
