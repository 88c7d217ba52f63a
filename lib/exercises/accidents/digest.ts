import { scramble } from "../../automata/ints";

/** A short name for plain data. It tells answers apart, and guards nothing. */
export function digest(data: unknown): string {
  const text = JSON.stringify(data);
  let [low, high] = [1, 2];
  for (let at = 0; at < text.length; at++) {
    low = scramble(low + text.charCodeAt(at));
    high = scramble(high ^ low);
  }
  return `${(low >>> 0).toString(36)}.${(high >>> 0).toString(36)}`;
}

/** Names each node by what it leads to, and not by what it is called. Alike nodes get one name. */
export function colours(
  nodes: readonly string[],
  describe: (node: string, colourOf: (other: string) => string | undefined) => unknown,
  mostRounds: number,
): Map<string, string> {
  let known = new Map(nodes.map((node) => [node, ""]));
  for (let round = 0, count = 0; round < mostRounds; round++) {
    const before = known;
    const colourOf = (other: string): string | undefined => before.get(other);
    known = new Map(nodes.map((node) => [node, digest(describe(node, colourOf))]));
    const distinct = new Set(known.values()).size;
    if (distinct === count) break;
    count = distinct;
  }
  return known;
}
