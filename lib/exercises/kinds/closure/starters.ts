import type { Starter } from "../../contract";
import { EPSILON_NFA } from "../../examples";

export const starter: Starter = {
  id: "closure",
  group: "method",
  label: "ε-closures",
  detail: "The ε-closures of states and of sets.",
  title: "ε-closures",
  statement: "Follow the ε-moves as far as they go.",
  spec: () => ({ given: EPSILON_NFA }),
};
