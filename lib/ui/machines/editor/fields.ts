import { EPSILON, type Machine } from "../../../automata/machine";
import { isCleanText } from "../../../automata/symbols";
import { readCell } from "../../../drawing/cells";
import { readSymbols, symbolsText } from "../../../drawing/labels";
import type { Drawing, Sort } from "../../../drawing/sort";
import { nameProblem, renameState } from "../../../drawing/state-edits";
import { setMoves, withUsedSymbols } from "../../../drawing/transition-edits";
import type { ReadField } from "./use-editor";

/** States are found by position, since the name changes with each keystroke. */
export function nameField(
  index: number,
  sort: Sort,
  prepare = (machine: Drawing) => machine,
): ReadField {
  return (text, before) => {
    const current = before.states[index];
    if (current === undefined || text === current) return {};
    const error = nameProblem(before, text.trim(), current);
    return error
      ? { error }
      : { machine: renameState(prepare(before), current, text.trim(), sort) };
  };
}

export function cellField(
  state: string,
  symbol: string,
  deterministic: boolean,
): ReadField<Machine> {
  return (text, before) => {
    if (!isCleanText(text)) return { error: "That name holds a character that cannot be stored." };
    return {
      machine: setMoves(before, state, symbol, readCell(text, before.states, deterministic)),
    };
  };
}

export function alphabetField(sort: Sort): ReadField {
  return (text, before) => {
    const reading = readSymbols(text, before.alphabet);
    if ("error" in reading) return reading;
    const alphabet = reading.symbols.filter((symbol) => symbol !== EPSILON);
    const inUse = withUsedSymbols({ ...before, alphabet }, sort).alphabet.slice(alphabet.length);
    if (inUse.length === 0) return { machine: { ...before, alphabet } };
    return { error: `The alphabet must keep \`${symbolsText(inUse)}\`, which transitions use.` };
  };
}
