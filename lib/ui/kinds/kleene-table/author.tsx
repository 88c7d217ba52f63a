import type { ReactNode } from "react";
import { Given } from "../../kind-parts/author-fields/worksheet-fields";

export function KleeneForm(): ReactNode {
  return <Given label="The machine" recipe={{ states: 2 }} dials={["states"]} />;
}
