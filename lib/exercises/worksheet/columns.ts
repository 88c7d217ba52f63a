import type { Machine } from "../../automata/machine";
import { symbolsText } from "../../drawing/labels";
import type { SpecIssue } from "../contract";
import { quote } from "../../text/wording";
import type { Column } from "./view";

const MOST_UNSHARED = 4;
const MOST_COLUMNS = 12;

/** In a large alphabet, symbols with the same moves share a column, as the ten digits do in books. */
export function columnsOf({ alphabet, transitions }: Machine): Column[] {
  if (alphabet.length <= MOST_UNSHARED) {
    return alphabet.map((symbol) => ({ label: symbolsText([symbol]), symbol }));
  }
  const moves = new Map(alphabet.map((symbol) => [symbol, [] as string[]]));
  for (const [from, symbol, to] of transitions) moves.get(symbol)?.push(JSON.stringify([from, to]));
  const groups = new Map<string, string[]>();
  for (const [symbol, pairs] of moves) {
    const key = pairs.sort().join();
    groups.set(key, [...(groups.get(key) ?? []), symbol]);
  }
  return [...groups.values()].map((group) => ({ label: symbolsText(group), symbol: group[0]! }));
}

export function columnInstructions(machine: Machine): string[] {
  const shared = columnsOf(machine).find(({ label, symbol }) => label !== symbolsText([symbol]));
  return shared
    ? [`Symbols with the same moves, such as ${quote(shared.label)}, share a column.`]
    : [];
}

export function columnIssues(machine: Machine): SpecIssue[] {
  const { length } = columnsOf(machine);
  if (length >= 1 && length <= MOST_COLUMNS) return [];
  const message = `The table would have ${length} columns of moves. It needs from 1 to ${MOST_COLUMNS}.`;
  return [{ path: ["given"], message }];
}
