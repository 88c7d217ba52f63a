import type { Defect } from "./defect";
import { DefectList, quote } from "./defect-list";
import { isList, isRecord } from "./json";
import { readLayout } from "./layout";
import { EPSILON, type Machine } from "./machine";
import { isCleanText, isSymbol } from "./symbols";

export interface ValidationOptions {
  /** The exercise's alphabet: a move on any other symbol is a defect. */
  readonly alphabet?: readonly string[];
}

export type Validation =
  | { readonly ok: true; readonly machine: Machine }
  | { readonly ok: false; readonly defects: Defect[] };

/** An algorithm was given something that is not a well-formed machine. */
export class MachineError extends Error {
  override readonly name = "MachineError";

  constructor(readonly defects: readonly Defect[]) {
    super(defects.map((defect) => defect.message).join(" "));
  }
}

/** Gives a copy without unknown keys, an unknown layout or repeats, or else every defect. */
export function validateMachine(json: unknown, options: ValidationOptions = {}): Validation {
  const defects = machineDefects(json, options);
  if (defects.length > 0) return { ok: false, defects };
  const given = json as Machine;
  const layout = readLayout(given.layout, given.states);
  const moves = new Map(given.transitions.map((move) => [move.join("\0"), move]));
  const machine: Machine = {
    alphabet: [...new Set(given.alphabet)],
    states: [...given.states],
    start: [...new Set(given.start)],
    accept: [...new Set(given.accept)],
    transitions: Array.from(moves.values(), ([from, symbol, to]) => [from, symbol, to]),
    ...(layout && { layout }),
  };
  return { ok: true, machine };
}

/** The clean copy that a construction starts from, without positions. Throws `MachineError`. */
export function checked(given: Machine): Machine {
  const result = validateMachine(given);
  if (!result.ok) throw new MachineError(result.defects);
  const { layout, ...machine } = result.machine;
  return machine;
}

/** Everything that keeps the JSON from being a machine. */
export function machineDefects(json: unknown, options: ValidationOptions = {}): Defect[] {
  const found = new DefectList();
  if (!isRecord(json)) {
    found.add(
      "bad-shape",
      "A machine must be an object with alphabet, states, start, accept and transitions.",
    );
    return found.defects;
  }
  const list = (field: string): readonly unknown[] | undefined => {
    const value = json[field];
    if (isList(value)) return value;
    found.add("bad-shape", `The machine's "${field}" must be a list, but is ${quote(value)}.`);
    return undefined;
  };
  const [alphabet, states, start, accept, transitions] = FIELDS.map(list);

  checkAlphabet(alphabet ?? [], found);
  checkStates(states ?? [], found);
  // A list that is missing has been reported, and is not blamed again for each use of it.
  const declared: Declared = {
    states: states && new Set(states),
    alphabet: alphabet && new Set(alphabet),
    allowed: options.alphabet && new Set(options.alphabet),
  };
  if (start?.length === 0) found.add("no-start", "The machine has no start state.");
  checkMarked(start ?? [], "start", declared, found);
  checkMarked(accept ?? [], "accepting", declared, found);
  for (const [index, move] of (transitions ?? []).entries()) {
    checkTransition(move, index, declared, found);
  }
  return found.defects;
}

const FIELDS = ["alphabet", "states", "start", "accept", "transitions"];
const UNCLEAN = "holds a NUL or a broken Unicode character";

type Declared = Record<"states" | "alphabet" | "allowed", ReadonlySet<unknown> | undefined>;

function checkAlphabet(alphabet: readonly unknown[], found: DefectList): void {
  for (const symbol of alphabet) {
    if (typeof symbol !== "string") {
      found.add("bad-shape", `A symbol must be text in quotes, but one is ${quote(symbol)}.`);
    } else if (!isSymbol(symbol)) {
      const message = `The alphabet has ${quote(symbol)}, which ${whyNoSymbol(symbol)}.`;
      found.add("bad-symbol", message, undefined, symbol);
    }
  }
}

function whyNoSymbol(text: string): string {
  if (text === EPSILON) return "is the empty word, not a symbol";
  return isCleanText(text) ? "is more than one character" : UNCLEAN;
}

function checkStates(states: readonly unknown[], found: DefectList): void {
  const seen = new Set<unknown>();
  for (const state of states) {
    if (typeof state !== "string") {
      found.add("bad-shape", `A state's name must be text in quotes, but one is ${quote(state)}.`);
    } else if (!isCleanText(state)) {
      found.add("bad-name", `The name of state ${quote(state)} ${UNCLEAN}.`);
    } else if (seen.has(state)) {
      found.add("duplicate-state", `More than one state is named ${quote(state)}.`, state);
    }
    seen.add(state);
  }
}

function checkMarked(
  marked: readonly unknown[],
  role: string,
  { states }: Declared,
  found: DefectList,
): void {
  for (const state of marked) {
    if (typeof state !== "string") {
      const message = `Each ${role} state must be a name in quotes, but one is ${quote(state)}.`;
      found.add("bad-shape", message);
    } else if (states?.has(state) === false) {
      const message = `The ${role} state ${quote(state)} is not one of the machine's states.`;
      found.add("unknown-state", message, state);
    }
  }
}

function checkTransition(
  move: unknown,
  index: number,
  { states, alphabet, allowed }: Declared,
  found: DefectList,
): void {
  const [from, symbol, to] = isList(move) && move.length === 3 ? move : [];
  if (typeof from !== "string" || typeof symbol !== "string" || typeof to !== "string") {
    const message = `Transition ${index + 1} must be a list of three texts: from, symbol and to.`;
    found.add("bad-shape", message, from, symbol);
    return;
  }
  const report = (code: string, fault: string): void => {
    const what = symbol === EPSILON ? "an empty move" : `a move on ${quote(symbol)}`;
    found.add(code, `State ${quote(from)} has ${what}${fault}.`, from, symbol);
  };
  if (states?.has(from) === false) {
    report("unknown-state", ", but is not one of the machine's states");
  }
  if (states?.has(to) === false) {
    report("unknown-state", ` to ${quote(to)}, which is not one of the machine's states`);
  }
  if (symbol === EPSILON) return;
  if (!isSymbol(symbol)) {
    report("bad-symbol", `, which ${whyNoSymbol(symbol)}`);
  } else if (allowed?.has(symbol) === false) {
    report("foreign-symbol", ", which is not in the problem's alphabet");
  } else if (alphabet?.has(symbol) === false) {
    report("foreign-symbol", ", which is not in the machine's alphabet");
  }
}
