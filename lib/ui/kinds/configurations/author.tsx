import type { ReactNode } from "react";
import { TextAt } from "../../kind-parts/author-fields/simple-fields";
import { TuringAt } from "../../kind-parts/author-fields/turing-field";
import { Card } from "../../primitives/card";

export function ConfigurationsForm(): ReactNode {
  return (
    <Card title="The machine and its input">
      <TuringAt path={["given"]} label="The machine" />
      <TextAt
        path={["word"]}
        label="The word to run"
        hint="The run must end within 40 steps."
        code
      />
    </Card>
  );
}
