import type { ReactNode } from "react";
import { SelectAt } from "../../kind-parts/author-fields/simple-fields";
import { Given, Rules } from "../../kind-parts/author-fields/worksheet-fields";

export function DistinguishingForm(): ReactNode {
  const answers = {
    words: "A separating word for each pair",
    classes: "The classes of equivalent states",
  };
  return (
    <>
      <Given label="The DFA" deterministic recipe={{ states: 6 }} dials={["states", "minimal"]} />
      <Rules>
        <SelectAt path={["answer"]} label="Students give" options={answers} />
      </Rules>
    </>
  );
}
