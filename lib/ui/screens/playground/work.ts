import type { Machine } from "../../../automata/machine";
import type { Notation } from "../../../automata/notation";
import { parseRegex } from "../../../automata/regex/parse";
import { printRegex } from "../../../automata/regex/print";
import { readSymbols, symbolsText } from "../../../drawing/labels";
import type { Source } from "../../../exercises/language/source";
import type { EditorValue } from "../../machines/editor/value";
import type { TypedSortName, TypedValues } from "./typed-sorts";

/** As for an answer on the site. */
export const MOST_STATES = 2000;

export const SLOT_NAMES = ["A", "B"] as const;

export type SlotName = (typeof SLOT_NAMES)[number];

/** It holds a drawing and an expression, so that changing `sort` loses neither. */
export interface Slot {
  readonly sort: "machine" | "regex" | TypedSortName;
  readonly drawing: EditorValue;
  readonly regex: string;
  /** Of the expression, as typed. If blank, it is the symbols that the expression uses. */
  readonly alphabet: string;
  /** What it holds of the other sorts, once they have been edited. */
  readonly typed?: Partial<TypedValues>;
}

/** All that the playground keeps and shares. */
export interface Work extends Readonly<Record<SlotName, Slot>> {
  readonly notation: Notation;
}

export const NO_MACHINE: Machine = {
  alphabet: [],
  states: [],
  start: [],
  accept: [],
  transitions: [],
};

export const BLANK_SLOT: Slot = {
  sort: "machine",
  drawing: { machine: NO_MACHINE },
  regex: "",
  alphabet: "",
};

export function sourceOf({ sort, drawing, regex }: Slot): Source {
  return sort === "regex" ? { regex } : { machine: drawing.machine };
}

export function typedAlphabet(text: string): { symbols?: string[]; error?: string } {
  if (text.trim() === "") return {};
  const reading = readSymbols(text, []);
  return "error" in reading ? reading : { symbols: reading.symbols.filter((one) => one !== "") };
}

/** What a method can end in. */
export type Outcome =
  Source | { readonly sort: TypedSortName; readonly typed: Partial<TypedValues> };

/** An expression keeps its alphabet, which complements depend on, if that can be typed. */
export function withSource(slot: Slot, source: Outcome, alphabet: readonly string[] = []): Slot {
  if ("typed" in source) {
    return { ...slot, sort: source.sort, typed: { ...slot.typed, ...source.typed } };
  }
  if ("machine" in source) return { ...slot, sort: "machine", drawing: source };
  const text = symbolsText(alphabet);
  const { symbols = [] } = typedAlphabet(text);
  const readsBack = alphabet.every((symbol) => symbols.includes(symbol));
  return { ...slot, sort: "regex", regex: source.regex, alphabet: readsBack ? text : "" };
}

/** Expressions are rewritten, since `+` would otherwise change its meaning with the dialect. */
export function withNotation(work: Work, notation: Notation): Work {
  const { dialect } = work.notation;
  const signs = ["dialect", "emptyWord", "unionSign"] as const;
  if (signs.every((sign) => work.notation[sign] === notation[sign])) return { ...work, notation };
  const rewritten = (slot: Slot): Slot => {
    const reading = parseRegex(slot.regex, {
      dialect,
      alphabet: typedAlphabet(slot.alphabet).symbols,
    });
    return reading.ok ? { ...slot, regex: printRegex(reading.regex, notation) } : slot;
  };
  return { notation, A: rewritten(work.A), B: rewritten(work.B) };
}
