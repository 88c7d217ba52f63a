import type { Defect } from "../automata/defect";
import { DefectList, quote } from "../automata/defect-list";
import { isList, isRecord } from "../automata/json";
import { readLayout } from "../automata/layout";
import { isCleanText } from "../automata/symbols";
import { machineDefects, MachineError, type ValidationOptions } from "../automata/validate";
import { LIMITS, overLimit } from "./limits";
import { ACCEPT_BY, type Pda, type PdaTransition } from "./pda";
import { isTextList } from "./validate-grammar";

export type PdaValidation =
  { readonly ok: true; readonly pda: Pda } | { readonly ok: false; readonly defects: Defect[] };

/** Gives a copy without unknown keys, an unknown layout or repeats, or else every defect. */
export function validatePda(json: unknown, options: ValidationOptions = {}): PdaValidation {
  const defects = pdaDefects(json, options);
  return defects.length > 0 ? { ok: false, defects } : { ok: true, pda: cleanPda(json as Pda) };
}

/** The clean copy that the algorithms expect. Throws `MachineError`. */
export function checkedPda(json: unknown): Pda {
  const result = validatePda(json);
  if (!result.ok) throw new MachineError(result.defects);
  return result.pda;
}

export function cleanPda(given: Pda): Pda {
  const layout = readLayout(given.layout, given.states);
  const moves = given.transitions.map(({ from, read, pop, push, to }): PdaTransition => ({
    from,
    read,
    pop: [...pop],
    push: [...push],
    to,
  }));
  return {
    type: "pda",
    alphabet: [...new Set(given.alphabet)],
    states: [...given.states],
    start: [...new Set(given.start)],
    accept: [...new Set(given.accept)],
    stackStart: [...given.stackStart],
    acceptBy: given.acceptBy,
    transitions: [...new Map(moves.map((move) => [JSON.stringify(move), move])).values()],
    ...(layout && { layout }),
  };
}

/** Everything that keeps the JSON from being a pushdown automaton. */
export function pdaDefects(json: unknown, options: ValidationOptions = {}): Defect[] {
  if (!isRecord(json) || json.type !== "pda") {
    const message =
      'A pushdown automaton must be an object with "type": "pda", alphabet, states, start, ' +
      "accept, stackStart, acceptBy and transitions.";
    return [{ code: "bad-shape", message }];
  }
  const size = (field: string): number => (isList(json[field]) ? json[field].length : 0);
  const tooLarge = [
    ...overLimit("The machine", size("states"), LIMITS.states, "states"),
    ...overLimit("The machine", size("transitions"), LIMITS.transitions, "transitions"),
    ...overLimit("The alphabet", size("alphabet"), LIMITS.symbols, "symbols"),
  ];
  if (tooLarge.length > 0) return tooLarge;

  const found = new DefectList();
  if (!ACCEPT_BY.some((way) => way === json.acceptBy)) {
    const ways = '"state", "empty" or "both"';
    found.add("bad-shape", `"acceptBy" must be ${ways}, but is ${quote(json.acceptBy)}.`);
  }
  checkStack(json.stackStart, '"stackStart"', found);
  // Without its stack it is a finite automaton, whose defects are known.
  const transitions = isList(json.transitions)
    ? json.transitions.flatMap((move, index) => withoutStack(move, index, found))
    : json.transitions;
  return [...machineDefects({ ...json, transitions }, options), ...found.defects];
}

function withoutStack(move: unknown, index: number, found: DefectList): (readonly string[])[] {
  const { from, read, to, pop, push } = isRecord(move) ? move : {};
  const triple = [from, read, to];
  const name = `Transition ${index + 1}`;
  if (!isTextList(triple)) {
    found.add("bad-shape", `${name} must be an object with from, read, pop, push and to.`);
    return [];
  }
  checkStack(pop, `${name}'s "pop"`, found);
  checkStack(push, `${name}'s "push"`, found);
  return [triple];
}

function checkStack(symbols: unknown, name: string, found: DefectList): void {
  if (!isTextList(symbols)) {
    return found.add("bad-shape", `${name} must be a list of stack symbols in quotes.`);
  }
  const [tooLong] = overLimit(name, symbols.length, LIMITS.symbolsInARow, "symbols");
  if (tooLong) found.add(tooLong.code, tooLong.message);
  else if (symbols.includes("")) {
    found.add("bad-symbol", `${name} has "", but no symbol at all is written as an empty list.`);
  } else if (!symbols.every(isCleanText)) {
    found.add("bad-symbol", `${name} holds a NUL or a broken Unicode character.`);
  }
}
