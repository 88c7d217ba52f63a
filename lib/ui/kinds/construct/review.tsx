import type { ReactNode } from "react";
import type { ConstructAnswer, ConstructView } from "../../../exercises/kinds/construct/form";
import { MachineTable } from "../../machines/diagram/machine-table";
import { Stack } from "../../primitives/stack";
import { SourceView } from "../../machines/simulator/source-view";
import type { ReviewProps } from "../../kind-parts/task/kind-ui";
import styles from "./answer.module.css";
import { Counterexample } from "./counterexample";
import { useCounterexample } from "./use-counterexample";

type Props = ReviewProps<ConstructView, ConstructAnswer>;

export function Review(props: Props): ReactNode {
  const { answer, notation, note } = props;
  const counterexample = useCounterexample(props);
  return (
    <Stack gap={2}>
      {counterexample.replay ? (
        <Counterexample state={counterexample} />
      ) : (
        <SourceView label="The answer" source={answer} {...{ notation, note }} />
      )}
      {"machine" in answer && answer.machine.states.length > 0 && (
        <details className={styles.table}>
          <summary>The answer as a table</summary>
          <MachineTable
            machine={answer.machine}
            label="The answer, as a table"
            notation={notation}
            highlight={{ fault: note }}
          />
        </details>
      )}
    </Stack>
  );
}
