import type { Defect } from "../../automata/defect";
import type { JsonNode } from "../json/node";
import { ReadError } from "../reading";

/** Refuses a file for the defects of what it holds. One that is too large is over a limit. */
export function refuseDefects(
  defects: readonly Defect[],
  lineOf: (defect: Defect) => number | undefined = () => undefined,
): never {
  throw new ReadError(
    defects.slice(0, 50).map((defect) => {
      const line = lineOf(defect);
      return {
        message: defect.message,
        ...(line !== undefined && { line }),
        ...(defect.code === "too-large" && { overLimit: true as const }),
      };
    }),
  );
}

const FIELD = /acceptBy|stackStart|start|accept|alphabet|variables|states|rules/;

/** The line of the rule, transition or field that a defect names. */
export function lineInJson(root: JsonNode, list: string): (defect: Defect) => number | undefined {
  const items = root.at(list);
  return ({ message, state, symbol }) => {
    const number = /^(?:Rule|Transition) (\d+)/.exec(message)?.[1];
    if (number !== undefined) return items.at(Number(number) - 1).line();
    if (!message.startsWith("State ")) return root.at(FIELD.exec(message)?.[0] ?? "").line();
    const isAtFault = (move: JsonNode): boolean =>
      move.at("from").value === state && move.at("read").value === symbol;
    return (items.items().find(isAtFault) ?? items).line();
  };
}
