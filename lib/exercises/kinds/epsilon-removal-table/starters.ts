import type { Starter } from "../../contract";
import { EPSILON_NFA } from "../../examples";

export const starter: Starter = {
  id: "epsilon-removal-table",
  group: "method",
  label: "ε-removal table",
  detail: "Closures, new moves and accepting states.",
  title: "A table without ε-moves",
  statement: "Work out each closure first.",
  spec: () => ({ given: EPSILON_NFA }),
};
