import fc from "fast-check";
import { readTuringText } from "@/lib/formats/turing/text";
import { DIRECTIONS, LEFT_EDGES, tapeSymbols, type TuringMachine } from "@/lib/turing/machine";
import type { Random } from "@/lib/exercises/variants/random";

/** From its text, with semicolons for line ends. */
export function turing(text: string): TuringMachine {
  return readTuringText(text.replaceAll(";", "\n"));
}

export const ANBN_TEXT = `start: q0; accept: yes; q0 -> q1: a -> x, R; q1 -> q1: a, y -> R
  q1 -> q2: b -> y, L; q2 -> q2: a, y -> L; q2 -> q0: x -> R; q0 -> q3: y -> R; q3 -> q3: y -> R
  q3 -> yes: _ -> R; q0 -> yes: _ -> R`;

export const ANBN = turing(`alphabet: a b; ${ANBN_TEXT}`);

/** The definition, on tapes that are maps. `end` is missing if it has not halted by then. */
export function bruteRun(machine: TuringMachine, word: string, limit: number) {
  const count = machine.transitions[0]?.read.length ?? 1;
  const tapes = Array.from(
    { length: count },
    (_, i) => new Map(i === 0 ? [...word].entries() : []),
  );
  const heads = tapes.map(() => 0);
  let state = machine.start[0]!;
  for (let steps = 0; ; steps++) {
    const at = (end?: string) => ({ end, steps, state, heads, tapes });
    if (heads.some((head) => head < 0) && machine.leftEdge === "reject") return at("fell");
    if (machine.accept.includes(state)) return at("accept");
    if (machine.reject.includes(state)) return at("reject");
    const move = machine.transitions.find(
      ({ from, read }) =>
        from === state && read.every((s, i) => s === (tapes[i]!.get(heads[i]!) ?? "")),
    );
    if (!move) return at("stuck");
    if (steps === limit) return at();
    tapes.forEach((tape, i) => {
      tape.set(heads[i]!, move.write[i]!);
      heads[i]! += { L: -1, R: 1, S: 0 }[move.move[i]!];
      if (machine.leftEdge === "stay") heads[i] = Math.max(0, heads[i]!);
    });
    state = move.to;
  }
}

/** Nearly every situation has a move, so that many runs are long. */
export function anyTuring(tapes: number, symbols = ["", "a", "b"]): fc.Arbitrary<TuringMachine> {
  const working = ["p", "q", "r"];
  const each = <T>(values: readonly T[]) =>
    fc.array(fc.constantFrom(...values), { minLength: tapes, maxLength: tapes });
  const reads = Array.from({ length: tapes }).reduce<string[][]>(
    (all) => all.flatMap((read) => symbols.map((symbol) => [...read, symbol])),
    [[]],
  );
  const targets = [...working, ...working, ...working, ...working, "yes", "no"];
  const moves = working.flatMap((from) =>
    reads.map((read) =>
      fc.option(
        fc.record(
          {
            from: fc.constant(from),
            read: fc.constant(read),
            write: each(symbols),
            move: each(DIRECTIONS),
            to: fc.constantFrom(...targets),
          },
          { noNullPrototype: true },
        ),
        { freq: 20 },
      ),
    ),
  );
  return fc.tuple(fc.constantFrom(...LEFT_EDGES), fc.tuple(...moves)).map(([leftEdge, all]) => ({
    ...{ type: "turing", alphabet: ["a", "b"], states: [...working, "yes", "no"] },
    ...{ start: ["p"], accept: ["yes"], reject: ["no"], leftEdge },
    transitions: all.filter((move) => move !== null),
  }));
}

/** One edit: a move is dropped, added or changed in one place, or a state's acceptance is flipped. */
export function mutantOf(machine: TuringMachine, random: Random): TuringMachine {
  const { states, transitions, accept } = machine;
  const at = random.below(transitions.length);
  const move = transitions[at]!;
  const tape = random.below(move.read.length);
  const other = <T>(all: readonly T[], now: T): T => random.pick(all.filter((one) => one !== now));
  const changed = <T>(list: readonly T[], all: readonly T[]) =>
    list.with(tape, other(all, list[tape]!));
  const symbols = tapeSymbols(machine);
  const replaced = (part: object) => ({ transitions: transitions.with(at, { ...move, ...part }) });
  const read = changed(move.read, symbols);
  const state = random.pick(states);
  const edit = random.pick([
    { transitions: transitions.toSpliced(at, 1) },
    {
      transitions: [
        ...transitions,
        { ...move, read, write: move.write.with(tape, read[tape]!), to: state },
      ],
    },
    replaced({ read }),
    replaced({ write: changed(move.write, symbols) }),
    replaced({ move: changed(move.move, DIRECTIONS) }),
    replaced({ to: other(states, move.to) }),
    { accept: accept.includes(state) ? accept.filter((one) => one !== state) : [...accept, state] },
  ]);
  return { ...machine, ...edit };
}
