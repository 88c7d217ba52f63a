import type { ReactNode } from "react";
import { NFA_DIALS } from "../../kind-parts/author-fields/recipe-fields";
import { TextAt } from "../../kind-parts/author-fields/simple-fields";
import { Given } from "../../kind-parts/author-fields/worksheet-fields";

export function TraceForm(): ReactNode {
  return (
    <Given
      label="The machine"
      recipe={{ states: 4, length: 6 }}
      dials={["length", ...NFA_DIALS]}
      companion={{
        field: "word",
        control: <TextAt path={["word"]} label="The word to run" code />,
      }}
    />
  );
}
