import type { ReactNode } from "react";
import type { ConstructView } from "../../../exercises/kinds/construct/form";
import { Examples, GivenSource } from "../../kind-parts/task/given-source";
import type { TaskProps } from "../../kind-parts/task/kind-ui";
import { TaskFrame } from "../../kind-parts/task/task-frame";

export function Task({ view, notation }: TaskProps<ConstructView>): ReactNode {
  return (
    <TaskFrame view={view}>
      {view.given.map((given) => (
        <GivenSource key={given.label} source={given} label={given.label} notation={notation} />
      ))}
      <Examples
        examples={view.examples}
        labels={["Should accept", "Should reject"]}
        notation={notation}
      />
    </TaskFrame>
  );
}
