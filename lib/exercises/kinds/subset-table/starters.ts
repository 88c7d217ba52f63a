import type { Starter } from "../../contract";
import { NFA } from "../../examples";

export const starter: Starter = {
  id: "subset-table",
  group: "method",
  label: "Subset table",
  detail: "The table of the subset construction.",
  title: "A subset table",
  statement: "Show each step of the subset construction.",
  spec: (_, book) => ({ given: NFA, ...(book === "linz" && { construction: "linz" }) }),
};
