import fc from "fast-check";
import type { Machine, Transition } from "@/lib/automata/machine";

interface Size {
  readonly alphabet?: readonly string[];
  readonly maxStates?: number;
}

/** The second argument of `fc.assert`: the same cases on every run. */
export function seeded(numRuns: number): { seed: number; numRuns: number } {
  return { seed: 1959, numRuns };
}

/** ε-NFAs, some with two start states, unreachable states or a repeated transition. */
export function arbitraryNfa({
  alphabet = ["a", "b"],
  maxStates = 5,
  epsilon = true,
}: Size & { readonly epsilon?: boolean } = {}): fc.Arbitrary<Machine> {
  const symbols = [...alphabet, ...alphabet, ...(epsilon ? [""] : [])];
  return arbitraryStates(maxStates).chain((states) => {
    const state = fc.noBias(fc.constantFrom(...states));
    const move = fc.tuple(state, fc.noBias(fc.constantFrom(...symbols)), state);
    return plain({
      alphabet: fc.constant(alphabet),
      states: fc.constant(states),
      start: fc.oneof(
        { weight: 4, arbitrary: fc.constant(states.slice(0, 1)) },
        { weight: 1, arbitrary: fc.uniqueArray(state, { minLength: 1, maxLength: 2 }) },
      ),
      accept: arbitraryAccept(states),
      transitions: fc.noBias(
        fc.array(move, {
          minLength: states.length - 1,
          maxLength: states.length * (alphabet.length + 2),
          size: "max",
        }),
      ),
    });
  });
}

/** DFAs that start in q0. Unless `complete`, about one move in five is missing. */
export function arbitraryDfa({
  alphabet = ["a", "b"],
  maxStates = 5,
  complete = false,
}: Size & { readonly complete?: boolean } = {}): fc.Arbitrary<Machine> {
  return arbitraryStates(maxStates).chain((states) => {
    const state = fc.noBias(fc.constantFrom(...states));
    const target = complete ? state : fc.option(state, { freq: 5 });
    const cells = states.flatMap((from) =>
      alphabet.map((symbol) => target.map((to): Transition[] => (to ? [[from, symbol, to]] : []))),
    );
    return plain({
      alphabet: fc.constant(alphabet),
      states: fc.constant(states),
      start: fc.constant(["q0"]),
      accept: arbitraryAccept(states),
      transitions: fc.tuple(...cells).map((moves) => moves.flat()),
    });
  });
}

function arbitraryStates(maxStates: number): fc.Arbitrary<string[]> {
  return fc
    .noBias(fc.integer({ min: 1, max: maxStates }))
    .map((length) => Array.from({ length }, (_, i) => `q${i}`));
}

/** Mostly some but not all of the states, since the other cases give trivial languages. */
function arbitraryAccept(states: string[]): fc.Arbitrary<string[]> {
  const some = fc.subarray(states, { minLength: 1, maxLength: Math.ceil(states.length / 2) });
  return fc.oneof({ weight: 5, arbitrary: some }, { weight: 1, arbitrary: fc.subarray(states) });
}

function plain(fields: {
  [Key in Exclude<keyof Machine, "layout">]: fc.Arbitrary<Machine[Key]>;
}): fc.Arbitrary<Machine> {
  return fc.record(fields, { noNullPrototype: true });
}
