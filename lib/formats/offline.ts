// Reading as the command line and the library do it.
import { sortedSymbols } from "../automata/symbols";
import { readContent } from "./read";
import { ReadError } from "./reading";
import type { FoundMachine, FoundRegex, InputFormat, ReadOptions } from "./reading";

/** Off the site, a regex may be as long as `toRegex` can make it. The budget bounds the work. */
export const OFFLINE_LIMITS = { length: 5_000_000, depth: Infinity, expansion: 10_000_000 };

const WITHOUT_ALPHABET: readonly InputFormat[] = ["jff", "automatarium", "fsm-designer"];

/** A file that has no alphabet of its own takes on the one that is given. */
export function readOrThrow(
  content: Uint8Array | string,
  options: ReadOptions,
): FoundMachine | FoundRegex {
  const reading = readContent(content, options);
  if (!reading.ok) throw new ReadError(reading.errors);
  if (!("machine" in reading) || !WITHOUT_ALPHABET.includes(reading.format)) return reading;
  const alphabet = sortedSymbols(reading.machine.alphabet, options.alphabet ?? []);
  return { ...reading, machine: { ...reading.machine, alphabet } };
}
