import type { Starter } from "../../contract";
import { SMALL_DFA } from "../../examples";

export const starter: Starter = {
  id: "kleene-table",
  group: "method",
  label: "Kleene table",
  detail: "R(i,j,k) for each k, for up to four states.",
  title: "Kleene's table",
  statement: "You may simplify each entry as you go.",
  spec: () => ({ given: SMALL_DFA }),
};
