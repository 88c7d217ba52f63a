import type { ReactNode } from "react";
import { useField } from "../../kind-parts/author-fields/form-context";
import { NFA_DIALS } from "../../kind-parts/author-fields/recipe-fields";
import { SelectAt } from "../../kind-parts/author-fields/simple-fields";
import { Given, Rules } from "../../kind-parts/author-fields/worksheet-fields";

export function SubsetForm(): ReactNode {
  const { value: rows } = useField(["rows"]);
  return (
    <>
      <Given label="The NFA" recipe={{ states: 4 }} dials={NFA_DIALS} />
      <Rules>
        <SelectAt
          path={["rows"]}
          label="The table has"
          options={{ reachable: "The reachable subsets", all: "Every subset" }}
        />
        {rows === "all" && (
          <SelectAt
            path={["unreachableRows"]}
            label="Rows that cannot be reached"
            options={{ marked: "Have to be marked", unmarked: "Need no mark" }}
          />
        )}
        <SelectAt
          path={["construction"]}
          label="With ε-moves, start in"
          options={{ usual: "The closure of q0 (Sipser, Hopcroft)", linz: "{q0} alone (Linz)" }}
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
