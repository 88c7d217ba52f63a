import type { ReactNode } from "react";
import { NFA_DIALS } from "../../kind-parts/author-fields/recipe-fields";
import { SelectAt } from "../../kind-parts/author-fields/simple-fields";
import { Given, Rules } from "../../kind-parts/author-fields/worksheet-fields";

export function RemovalForm(): ReactNode {
  const conventions = { start: "Only a start state", closure: "Every state" };
  return (
    <>
      <Given label="The ε-NFA" recipe={{ states: 4, epsilonMoves: 2 }} dials={NFA_DIALS} />
      <Rules>
        <SelectAt
          path={["convention"]}
          label="Which states come to accept when their closure does"
          hint="Books differ on this. Students are told your choice."
          options={conventions}
        />
      </Rules>
    </>
  );
}
