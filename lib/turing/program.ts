import { tapeCount, tapeSymbols, type TuringMachine } from "./machine";

export const NO_MOVE = -1;
const SHIFTS = { L: -1, R: 1, S: 0 };

/** A well-formed machine as numbers. The blank is symbol 0. */
export interface Program {
  readonly machine: TuringMachine;
  readonly tapes: number;
  readonly symbols: readonly string[];
  readonly codes: ReadonlyMap<string, number>;
  /** Of a row of `table`. Its last column is for symbols that the machine does not know. */
  readonly width: number;
  /**
   * A state is the offset of its row. The symbol of each tape but the last leads to a further row,
   * and that of the last to the number of a move. So five tapes need no row for each combination.
   */
  readonly table: Int32Array;
  readonly start: number;
  readonly targets: Int32Array;
  /** These two have `tapes` entries for each move. */
  readonly writes: Uint8Array;
  readonly shifts: Int8Array;
}

export function compile(machine: TuringMachine): Program {
  const { states, transitions } = machine;
  const tapes = tapeCount(machine);
  const symbols = tapeSymbols(machine);
  const codes = new Map(symbols.map((symbol, code) => [symbol, code]));
  const width = symbols.length + 1;
  const rows = new Map(states.map((state, index) => [state, index * width]));
  const halting = new Set([...machine.accept, ...machine.reject]);
  const table = new Int32Array((states.length + transitions.length * (tapes - 1)) * width);
  table.fill(NO_MOVE);
  let free = states.length * width;
  transitions.forEach(({ from, read }, move) => {
    if (halting.has(from)) return;
    let row = rows.get(from)!;
    for (const symbol of read.slice(0, -1)) {
      const entry = row + codes.get(symbol)!;
      if (table[entry] === NO_MOVE) {
        table[entry] = free;
        free += width;
      }
      row = table[entry]!;
    }
    table[row + codes.get(read.at(-1)!)!] = move;
  });
  return {
    ...{ machine, tapes, symbols, codes, width, table },
    start: rows.get(machine.start[0]!)!,
    targets: Int32Array.from(transitions, ({ to }) => rows.get(to)!),
    writes: Uint8Array.from(transitions.flatMap(({ write }) => write.map((s) => codes.get(s)!))),
    shifts: Int8Array.from(transitions.flatMap(({ move }) => move.map((way) => SHIFTS[way]))),
  };
}
