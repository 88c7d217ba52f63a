import type { Defect } from "../automata/defect";
import { MachineError } from "../automata/validate";
import { turingDefects } from "./defects";
import type { TuringMachine } from "./machine";
import { turingSchema } from "./schema";

const MOST_ISSUES = 20;

const LIST = "a list of texts in quotes";
const SHAPES: Readonly<Record<string, string>> = {
  type: '"turing"',
  leftEdge: '"none", "stay" or "reject"',
  transitions: "a list",
  from: "the name of a state",
  to: "the name of a state",
  move: 'a list with "L", "R" or "S" for each tape',
};

/** Checks the shape alone. */
export function parseTuring(json: unknown): { machine: TuringMachine } | { defects: Defect[] } {
  const parsed = turingSchema.safeParse(json);
  if (parsed.success) return { machine: parsed.data };
  const messages = parsed.error.issues
    .slice(0, MOST_ISSUES)
    .map(({ path: [field, index, part] }) => {
      if (field === undefined) return "A Turing machine must be an object.";
      if (field !== "transitions" || typeof index !== "number") {
        return `"${String(field)}" must be ${SHAPES[String(field)] ?? LIST}.`;
      }
      const needs =
        part === undefined
          ? '"from", "read", "write", "move" and "to"'
          : `"${String(part)}", as ${SHAPES[String(part)] ?? LIST}`;
      return `Transition ${index + 1} needs ${needs}.`;
    });
  return { defects: Array.from(new Set(messages), (message) => ({ code: "bad-shape", message })) };
}

/** A clean copy. Throws `MachineError`. */
export function checkedTuring(json: unknown): TuringMachine {
  const parsed = parseTuring(json);
  if ("defects" in parsed) throw new MachineError(parsed.defects);
  const defects = turingDefects(parsed.machine);
  if (defects.length > 0) throw new MachineError(defects);
  return parsed.machine;
}
