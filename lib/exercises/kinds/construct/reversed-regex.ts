import type { Notation } from "../../../automata/notation";
import { printRegex } from "../../../automata/regex/print";
import { foldRegex, type Regex } from "../../../automata/regex/syntax";
import { quote } from "../../../text/wording";
import type { Working } from "./conversions";

/** An expression is reversed part by part, with no machine. */
export function reversedRegex(regex: Regex): Regex {
  return foldRegex<Regex>(regex, (node, parts) => {
    if (node.kind === "concat") return { ...node, parts: parts.toReversed() };
    if (node.kind === "union") return { ...node, parts };
    return node.kind === "repeat" ? { ...node, body: parts[0]! } : node;
  });
}

export function byReversingParts(regex: Regex, notation: Notation): Working {
  const answer = { regex: printRegex(reversedRegex(regex), notation) };
  const rules =
    "Work from the outside in. For a concatenation, reverse each part and write the parts in the opposite order. For a union or a repetition, reverse what is inside. A symbol stays as it is.";
  const result = `That turns ${quote(printRegex(regex, notation))} into ${quote(answer.regex)}.`;
  return { answer, steps: [{ text: rules }, { text: result }] };
}
