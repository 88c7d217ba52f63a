import type { ReactNode } from "react";
import { Given } from "../../kind-parts/author-fields/worksheet-fields";

export function EliminationForm(): ReactNode {
  return <Given label="The machine" recipe={{ states: 3 }} dials={["states"]} />;
}
