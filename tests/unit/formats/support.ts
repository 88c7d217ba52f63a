import fc from "fast-check";
import { expect } from "vitest";
import type { Machine } from "@/lib/automata/machine";
import { showRemark, type FileReading } from "@/lib/formats/reading";

export function machineOf(reading: FileReading): Machine {
  if (!reading.ok) throw new Error(reading.errors.map(showRemark).join("\n"));
  if (!("machine" in reading)) throw new Error(`Read as the regex ${reading.regex}`);
  return reading.machine;
}

export function errorsOf(reading: FileReading): string {
  expect(reading).toMatchObject({ ok: false });
  return reading.ok ? "" : reading.errors.map(showRemark).join("\n");
}

export function warningsOf(reading: FileReading): string {
  expect(reading).toMatchObject({ ok: true });
  return reading.ok ? reading.warnings.map(showRemark).join("\n") : "";
}

/** The machine without its layout, and with every list in one order. */
export function essence({ alphabet, states, start, accept, transitions }: Machine) {
  const moves = [...new Set(transitions.map((move) => JSON.stringify(move)))];
  return [alphabet, states, start, accept, moves].map((list) => list.toSorted());
}

// prettier-ignore
const NAMES = [
  "q0", "q1", "0", "1", "a", "S", "__proto__", "constructor", "1,2", "{q0,q1}", "{q1,q0}", "[0,1]",
  "{q0}", "(q0,q1)", "∅", "{}", "-", "--", "---", "→", "->q0", "*", "q0*", "δ", "ε", "Φ", "eps",
  " ", " q0", "a b", "a\tb", "a\nb", '"', '""', 'a"b', "\\", "\\u{41}", "a|b", "a;b", "#", "# a",
  "<b>&amp;", "]]>", "-->", "$x^2_%~", "\\input{x}", "=1+1", "😀", "é", "状态", "\\N", "sep=;", "```",
];
const SYMBOLS = [..."01abcdef,;|\"'\\ \t\n*→>-+.…{}[]()<&#%_^~$?!=:εϵλΛδΣ∅␣é😀"];

/** Machines with the names and symbols most likely to be taken for syntax. */
export function hostileMachines({ starts = [1, 1], blankNames = false } = {}) {
  const name = fc.oneof(
    { weight: 5, arbitrary: fc.constantFrom(...NAMES, ...(blankNames ? [""] : [])) },
    { weight: 1, arbitrary: fc.string({ unit: "grapheme", minLength: 1, maxLength: 3 }) },
  );
  const alphabets = fc.oneof(
    { weight: 5, arbitrary: fc.uniqueArray(fc.constantFrom(...SYMBOLS), { maxLength: 4 }) },
    { weight: 1, arbitrary: fc.constant([..."0123456"]) },
  );
  return fc
    .tuple(fc.uniqueArray(name, { minLength: 1, maxLength: 5 }), alphabets)
    .chain(([states, alphabet]) => {
      const state = fc.constantFrom(...states);
      return fc.record<Machine>({
        alphabet: fc.constant(alphabet),
        states: fc.constant(states),
        start: fc.subarray(states, {
          minLength: starts[0],
          maxLength: Math.min(starts[1], states.length),
        }),
        accept: fc.subarray(states),
        transitions: fc.array(fc.tuple(state, fc.constantFrom("", ...alphabet), state)),
      });
    });
}
