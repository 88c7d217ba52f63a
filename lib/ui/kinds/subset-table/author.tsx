import type { ReactNode } from "react";
import { NFA_DIALS } from "../../kind-parts/author-fields/recipe-fields";
import { SelectAt } from "../../kind-parts/author-fields/simple-fields";
import { Given, Rules } from "../../kind-parts/author-fields/worksheet-fields";

export function SubsetForm(): ReactNode {
  return (
    <>
      <Given label="The NFA" recipe={{ states: 4 }} dials={NFA_DIALS} />
      <Rules>
        <SelectAt
          path={["rows"]}
          label="The table has"
          options={{ reachable: "The reachable subsets", all: "Every subset" }}
        />
        <SelectAt
          path={["emptyRow"]}
          label="The row of ∅ is"
          options={{ required: "Required", optional: "Optional" }}
        />
      </Rules>
    </>
  );
}
