import type { Starter } from "../../contract";
import { SPARE_DFA } from "../../examples";

export const starter: Starter = {
  id: "distinguishing-table",
  group: "method",
  label: "Distinguishing table",
  detail: "A word that separates each pair of states, or their classes.",
  title: "Tell the states apart",
  statement: "Start from the pairs that ε separates.",
  spec: () => ({ given: SPARE_DFA }),
};
