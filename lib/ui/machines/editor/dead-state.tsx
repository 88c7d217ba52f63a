import { CircleOff } from "lucide-react";
import type { Machine } from "../../../automata/machine";
import { addDeadState } from "../../../drawing/transition-edits";
import type { Tool } from "./editor-sort";

export const DEAD_STATE: Tool<Machine> = {
  label: "Add the dead state",
  icon: <CircleOff />,
  apply(machine) {
    const completed = addDeadState(machine);
    return completed
      ? { machine: completed.machine, said: `Sent every missing move to ${completed.dead}.` }
      : { said: "No move is missing, so no dead state is needed." };
  },
};
