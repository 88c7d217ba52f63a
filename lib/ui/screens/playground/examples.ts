import type { Machine, Transition } from "../../../automata/machine";
import { DEFAULT_NOTATION, type Notation } from "../../../automata/notation";
import type { Pda } from "../../../context-free/pda";
import { withUsedSymbols } from "../../../drawing/transition-edits";
import { emptyMachine, type Direction, type TuringMachine } from "../../../turing/machine";
import { BLANK_SLOT, withNotation, withSource, type Slot, type Work } from "./work";

type PlacedState = readonly [name: string, x: number, y: number];

interface Example {
  readonly title: string;
  /** In the default notation. */
  readonly slot: Slot;
}

/** The first state starts. A move is "from symbols to", with `ε` for no symbol. */
function drawn(places: readonly PlacedState[], accept: string[], moves: readonly string[]): Slot {
  const states = places.map(([name]) => name);
  const transitions = moves.flatMap((move) => {
    const [from, symbols, to] = move.split(" ") as [string, string, string];
    return [...symbols].map((symbol): Transition => [from, symbol === "ε" ? "" : symbol, to]);
  });
  const layout = { states: places.map(([name, x, y]) => ({ name, x, y })) };
  const machine: Machine = {
    alphabet: [],
    states,
    start: [states[0]!],
    accept,
    transitions,
    layout,
  };
  return withSource(BLANK_SLOT, { machine: withUsedSymbols(machine) });
}

const inRow = (...names: string[]): PlacedState[] => names.map((name, i) => [name, 140 * i, 0]);

const ENDS_WITH_01 = drawn(inRow("q0", "q1", "q2"), ["q2"], ["q0 01 q0", "q0 0 q1", "q1 1 q2"]);

export const EXAMPLES: readonly Example[] = [
  { title: "NFA: ends with 01", slot: ENDS_WITH_01 },
  {
    title: "NFA: the third symbol from the end is 1",
    slot: drawn(
      inRow("q0", "q1", "q2", "q3"),
      ["q3"],
      ["q0 01 q0", "q0 1 q1", "q1 01 q2", "q2 01 q3"],
    ),
  },
  {
    title: "NFA with empty moves: a's, then b's, then c's",
    slot: drawn(inRow("p", "q", "r"), ["r"], ["p a p", "p ε q", "q b q", "q ε r", "r c r"]),
  },
  {
    title: "DFA: binary multiples of 3",
    slot: drawn(
      inRow("r0", "r1", "r2"),
      ["r0"],
      ["r0 0 r0", "r0 1 r1", "r1 1 r0", "r1 0 r2", "r2 0 r1", "r2 1 r2"],
    ),
  },
  {
    title: "DFA with states to spare: contains ab",
    slot: drawn(
      [...inRow("s", "t", "u", "v"), ["w", 70, 130]],
      ["u", "v"],
      ["s a t", "s b w", "w b w", "w a t", "t a t", "t b u", "u ab v", "v ab v"],
    ),
  },
  {
    title: "Expression: no two 1s in a row",
    slot: withSource(BLANK_SLOT, { regex: "(0+10)*(ε+1)" }),
  },
  {
    title: "Expression: an even number of a's",
    slot: withSource(BLANK_SLOT, { regex: "(b+ab*a)*" }),
  },
];

/** A move is "from read write direction to", with `_` for the blank. */
function turing(places: readonly PlacedState[], accept: string, moves: readonly string[]): Slot {
  const machine: TuringMachine = {
    ...emptyMachine(["a", "b"], "none"),
    states: places.map(([name]) => name),
    accept: [accept],
    transitions: moves.map((move) => {
      const [from, read, write, way, to] = move.replaceAll("_", "").split(" ");
      return { from: from!, read: [read!], write: [write!], move: [way as Direction], to: to! };
    }),
    layout: { states: places.map(([name, x, y]) => ({ name, x, y })) },
  };
  return { ...BLANK_SLOT, sort: "turing", typed: { turing: { machine } } };
}

function grammar(text: string): Slot {
  return withSource(BLANK_SLOT, { sort: "grammar", typed: { grammar: { text } } });
}

const EVEN_PALINDROMES: Pda = {
  type: "pda",
  alphabet: ["a", "b"],
  states: ["push", "pop", "done"],
  start: ["push"],
  accept: ["done"],
  stackStart: ["Z"],
  acceptBy: "state",
  transitions: [
    ...["a", "b"].flatMap((read) => [
      { from: "push", read, pop: [], push: [read], to: "push" },
      { from: "pop", read, pop: [read], push: [], to: "pop" },
    ]),
    { from: "push", read: "", pop: [], push: [], to: "pop" },
    { from: "pop", read: "", pop: ["Z"], push: [], to: "done" },
  ],
  layout: { states: ["push", "pop", "done"].map((name, i) => ({ name, x: 180 * i, y: 0 })) },
};

export const TYPED_EXAMPLES: readonly Example[] = [
  { title: "Grammar: palindromes", slot: grammar("S -> aSa | bSb | a | b | ε") },
  { title: "Grammar: sums and products, ambiguous", slot: grammar("E -> E+E | E*E | (E) | x") },
  {
    title: "Pushdown automaton: palindromes of even length",
    slot: withSource(BLANK_SLOT, { sort: "pda", typed: { pda: { machine: EVEN_PALINDROMES } } }),
  },
  {
    title: "Turing machine: aⁿbⁿ",
    slot: turing(
      [
        ["q0", 0, 0],
        ["q1", 170, -140],
        ["q2", 340, 0],
        ["q3", 170, 130],
        ["yes", 0, 130],
      ],
      "yes",
      [
        ...["q0 a x R q1", "q1 a a R q1", "q1 y y R q1", "q1 b y L q2"],
        ...["q2 a a L q2", "q2 y y L q2", "q2 x x R q0"],
        ...["q0 y y R q3", "q3 y y R q3", "q3 _ _ R yes", "q0 _ _ R yes"],
      ],
    ),
  },
];

/** Two languages that differ, so that every tool has something to show at once. */
export const FIRST_WORK: Work = {
  notation: DEFAULT_NOTATION,
  A: ENDS_WITH_01,
  B: withSource(BLANK_SLOT, { regex: "0(0+1)*1" }),
};

export function exampleSlot({ slot }: Example, notation: Notation): Slot {
  return withNotation({ ...FIRST_WORK, A: slot }, notation).A;
}
