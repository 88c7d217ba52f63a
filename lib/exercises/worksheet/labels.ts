import type { Gnfa } from "../../automata/regex/elimination";
import type { Regex } from "../../automata/regex/syntax";

export const NO_PATH: Regex = { kind: "empty-set" };

export function labelOf({ edges }: Gnfa, from: string, to: string): Regex {
  return edges.find((edge) => edge.from === from && edge.to === to)?.label ?? NO_PATH;
}
