import { copiesOf, foldRegex, type Regex } from "../../../automata/regex/syntax";

/** Operators are free, so that the length is the same in each dialect. `0^3` counts as `000`. */
export function countedSymbols(regex: Regex, powersAreFree = false): number {
  return foldRegex<number>(regex, (node, parts) => {
    if (node.kind === "class") return node.any ? 1 : node.symbols.length;
    if (node.kind === "repeat" && !powersAreFree) return parts[0]! * Math.max(1, copiesOf(node));
    return node.kind === "symbol" ? 1 : parts.reduce((sum, part) => sum + part, 0);
  });
}
