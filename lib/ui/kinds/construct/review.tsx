import type { ReactNode } from "react";
import type { ConstructAnswer, ConstructView } from "../../../exercises/kinds/construct/form";
import { MachineTable } from "../../machines/diagram/machine-table";
import { Stack } from "../../primitives/stack";
import { useOnDemand } from "../../primitives/use-on-demand";
import { SourceView } from "../../machines/simulator/source-view";
import type { ReviewProps } from "../../kind-parts/task/kind-ui";
import styles from "./answer.module.css";

type Props = ReviewProps<ConstructView, ConstructAnswer>;

const loadPlayer = () => import("./counterexample");

/** The answer with its counterexample, if there is one and once the player has loaded. */
function Answer({ autoplay, ...props }: Props & { autoplay?: boolean }): ReactNode {
  const { answer, feedback, note, notation } = props;
  const playable = feedback.witness !== undefined || !!note?.words?.length;
  const { loaded, failure } = useOnDemand(loadPlayer, playable);
  if (playable && loaded) return <loaded.Counterexample {...props} autoplay={autoplay} />;
  return (
    <>
      <SourceView label="The answer" source={answer} {...{ notation, note }} />
      {failure}
    </>
  );
}

/** The editor is just above, so the answer is shown again only when something is lit on it. */
export function Evidence(props: Props): ReactNode {
  if (props.feedback.witness === undefined && !props.note) return null;
  return <Answer {...props} autoplay />;
}

export function Review(props: Props): ReactNode {
  const { answer, notation, note } = props;
  return (
    <Stack gap={2}>
      <Answer {...props} />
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
