import type { Defect } from "../automata/defect";
import { isList, isRecord } from "../automata/json";
import { readLayout } from "../automata/layout";
import { MachineError } from "../automata/validate";
import { turingDefects } from "./defects";
import { DIRECTIONS, LEFT_EDGES, moveKey, type TuringMachine } from "./machine";

const MOST_ISSUES = 20;

interface Shape {
  readonly name: string;
  readonly fits: (value: unknown) => boolean;
}

type Shapes = Readonly<Record<string, Shape>>;

const oneOf = (choices: readonly unknown[]) => (value: unknown) => choices.includes(value);
const listOf = (fits: Shape["fits"]) => (value: unknown) => isList(value) && value.every(fits);

const STATE: Shape = { name: "the name of a state", fits: (value) => typeof value === "string" };
const TEXTS: Shape = { name: "a list of texts in quotes", fits: listOf(STATE.fits) };

const MACHINE: Shapes = {
  type: { name: '"turing"', fits: oneOf(["turing"]) },
  alphabet: TEXTS,
  states: TEXTS,
  start: TEXTS,
  accept: TEXTS,
  reject: TEXTS,
  leftEdge: { name: '"none", "stay" or "reject"', fits: oneOf(LEFT_EDGES) },
  transitions: { name: "a list", fits: isList },
};

const MOVE: Shapes = {
  from: STATE,
  read: TEXTS,
  write: TEXTS,
  move: { name: 'a list with "L", "R" or "S" for each tape', fits: listOf(oneOf(DIRECTIONS)) },
  to: STATE,
};

function misfits(json: Readonly<Record<string, unknown>>, shapes: Shapes): [string, Shape][] {
  return Object.entries(shapes).filter(([field, { fits }]) => !fits(json[field]));
}

function moveFaults(move: unknown, index: number): string[] {
  const needs = isRecord(move)
    ? misfits(move, MOVE).map(([field, { name }]) => `"${field}", as ${name}`)
    : ['"from", "read", "write", "move" and "to"'];
  return needs.map((need) => `Transition ${index + 1} needs ${need}.`);
}

/** Checks the shape alone, and without zod, which the library does not load. */
export function parseTuring(json: unknown): { machine: TuringMachine } | { defects: Defect[] } {
  const badShape = (message: string): Defect => ({ code: "bad-shape", message });
  if (!isRecord(json)) return { defects: [badShape("A Turing machine must be an object.")] };
  const { alphabet = [], reject = [], leftEdge = "none", transitions } = json;
  const filled = { ...json, alphabet, reject, leftEdge };
  const faults = [
    ...misfits(filled, MACHINE).map(([field, { name }]) => `"${field}" must be ${name}.`),
    ...(isList(transitions) ? transitions.flatMap(moveFaults) : []),
  ];
  if (faults.length > 0) return { defects: faults.slice(0, MOST_ISSUES).map(badShape) };
  return { machine: cleanTuring(filled as TuringMachine) };
}

/** A copy without unknown keys, an unknown layout or repeats. */
export function cleanTuring(given: TuringMachine): TuringMachine {
  const layout = readLayout(given.layout, given.states);
  const moves = given.transitions.map(({ from, read, write, move, to }) => ({
    from,
    read: [...read],
    write: [...write],
    move: [...move],
    to,
  }));
  return {
    type: "turing",
    alphabet: [...new Set(given.alphabet)],
    states: [...given.states],
    start: [...new Set(given.start)],
    accept: [...new Set(given.accept)],
    reject: [...new Set(given.reject)],
    leftEdge: given.leftEdge,
    transitions: [...new Map(moves.map((move) => [moveKey(move), move])).values()],
    ...(layout && { layout }),
  };
}

/** A clean copy. Throws `MachineError`. */
export function checkedTuring(json: unknown): TuringMachine {
  const parsed = parseTuring(json);
  if ("defects" in parsed) throw new MachineError(parsed.defects);
  const defects = turingDefects(parsed.machine);
  if (defects.length > 0) throw new MachineError(defects);
  return parsed.machine;
}
