import type { Starter } from "../../contract";
import { SMALL_DFA } from "../../examples";

export const starter: Starter = {
  id: "state-elimination",
  group: "method",
  label: "State elimination",
  detail: "The labels after each removal, in any order.",
  title: "Eliminate the states",
  statement: "Remove the states in any order.",
  spec: () => ({ given: SMALL_DFA }),
};
