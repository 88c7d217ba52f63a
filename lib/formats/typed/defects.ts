import { LimitError } from "../../automata/budget";
import type { Defect } from "../../automata/defect";
import type { JsonNode } from "../json/node";
import { ReadError } from "../reading";

/** Refuses a file for the defects of what it holds. One that is too large is over a limit. */
export function refuseDefects(
  defects: readonly Defect[],
  lineOf: (defect: Defect) => number | undefined = () => undefined,
): never {
  const tooLarge = defects.find(({ code }) => code === "too-large")?.message;
  if (tooLarge !== undefined) {
    throw new LimitError(tooLarge, Number(/([\d,]+)\.$/.exec(tooLarge)?.[1]?.replaceAll(",", "")));
  }
  throw new ReadError(
    defects.slice(0, 50).map((defect) => {
      const line = lineOf(defect);
      return { message: defect.message, ...(line !== undefined && { line }) };
    }),
  );
}

/** The line of the rule, transition or field that a defect names. */
export function lineInJson(root: JsonNode, list: string): (defect: Defect) => number | undefined {
  return ({ message }) => {
    const number = /^(?:Rule|Transition) (\d+)/.exec(message)?.[1];
    if (number !== undefined)
      return root
        .at(list)
        .at(Number(number) - 1)
        .line();
    if (message.startsWith("State ")) return root.at(list).line();
    return root
      .at(
        /acceptBy|stackStart|start|accept|alphabet|variables|states|rules/.exec(message)?.[0] ?? "",
      )
      .line();
  };
}
