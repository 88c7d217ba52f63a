import type { Notation } from "../../../automata/notation";
import { BLANK_SIGNS, blankSign } from "../../../drawing/turing-labels";
import { quote } from "../../../text/wording";
import { trimmed, type Configuration } from "../../../turing/configuration";
import { BLANK, tapeSymbols, type TuringMachine } from "../../../turing/machine";

const LONGEST_TEXT = 300;
const SUBSCRIPTS = /[₀-₉]/g;

export type ConfigurationReading = { configuration: Configuration } | { error: string };

/** Every book's blank is read, unless the machine has another use for the sign. */
function blanksOf(machine: TuringMachine): string[] {
  const taken = [...machine.states, ...tapeSymbols(machine)];
  return BLANK_SIGNS.filter((sign) => !taken.includes(sign));
}

export function blankOf(machine: TuringMachine, notation: Notation): string {
  const signs = blanksOf(machine);
  return signs.find((sign) => sign === blankSign(notation)) ?? signs[0] ?? "";
}

/** As in `ab q1 cd`. A head that is past the last symbol gets a blank to stand on. */
export function showConfiguration(
  now: Configuration,
  machine: TuringMachine,
  notation: Notation,
): string {
  const blank = blankOf(machine, notation);
  const gap = tapeSymbols(machine).every((symbol) => [...symbol].length <= 1) ? "" : " ";
  const side = (symbols: readonly string[]): string => symbols.map((s) => s || blank).join(gap);
  return `${side(now.left)} ${now.state} ${side(now.right) || blank}`.trim();
}

/** Spaces may be left out wherever that leaves one way to read the text. */
export function readConfiguration(given: string, machine: TuringMachine): ConfigurationReading {
  if (given.length > LONGEST_TEXT)
    return { error: `This is longer than ${LONGEST_TEXT} characters.` };
  const symbols = new Map([
    ...blanksOf(machine).map((sign) => [sign, BLANK] as const),
    ...tapeSymbols(machine).flatMap((symbol) => (symbol ? [[symbol, symbol] as const] : [])),
  ]);
  const names = [...machine.states, ...symbols.keys()].join("");
  // Brackets, commas and ⊢ only divide, and q₁ is q1, unless the machine itself uses the sign.
  const text = given
    .replace(/[⊢,()[\]]/g, (sign) => (names.includes(sign) ? sign : " "))
    .replace(SUBSCRIPTS, (digit) => (names.includes(digit) ? digit : digit.normalize("NFKC")))
    .trim();
  const spell = speller(symbols);
  const readings: { apart: boolean; configuration: Configuration }[] = [];
  for (const state of machine.states) {
    for (let at = text.indexOf(state); at >= 0; at = text.indexOf(state, at + 1)) {
      const [before, after] = [text.slice(0, at), text.slice(at + state.length)];
      const [left, right] = [spell(before), spell(after)];
      if (!left || !right) continue;
      const apart = !/\S$/.test(before) && !/^\S/.test(after);
      readings.push({ apart, configuration: trimmed(machine, { left, state, right }) });
    }
  }
  const apart = readings.filter((reading) => reading.apart);
  const [first, second] = apart.length > 0 ? apart : readings;
  if (second)
    return { error: "This can be read in two ways. Put a space on each side of the state." };
  if (first) return { configuration: first.configuration };
  const example = quote(
    `${machine.alphabet[0] ?? ""} ${machine.start[0]} ${machine.alphabet.at(-1) ?? ""}`.trim(),
  );
  return {
    error: spell(text)
      ? `This has no state. Write it just before the symbol under the head, as in ${example}.`
      : `This must be one state among the machine's tape symbols, as in ${example}.`,
  };
}

/** Cuts text into symbols, taking the longest that lets the rest be read. */
function speller(symbols: ReadonlyMap<string, string>): (text: string) => string[] | undefined {
  const signs = [...symbols.keys()].sort((a, b) => b.length - a.length);
  const known = new Map<string, string[] | undefined>([["", []]]);
  return function spell(untrimmed): string[] | undefined {
    const text = untrimmed.trim();
    if (!known.has(text)) {
      const sign = signs.find((one) => text.startsWith(one) && spell(text.slice(one.length)));
      known.set(
        text,
        sign === undefined ? sign : [symbols.get(sign)!, ...spell(text.slice(sign.length))!],
      );
    }
    return known.get(text);
  };
}
