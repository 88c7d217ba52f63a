import * as z from "zod";
import type { Defect } from "../../automata/defect";
import type { Dialect } from "../../automata/notation";
import { showRegexDefect } from "../../automata/regex/defects";
import { parseRegex } from "../../automata/regex/parse";
import { readSet, type StateSet } from "./set-text";

/** A field of an answer form: its id, and what messages and screen readers call it. */
export interface NamedCell {
  readonly cell: string;
  readonly name: string;
}

export const ACCEPTED_CELL: NamedCell = { cell: "accepted", name: "the conclusion" };

/** Cells that are left off the end of a list are blank. */
export const textsSchema = z.array(z.string()).max(100);

export function isBlank(text: string | undefined): boolean {
  return text === undefined || text.trim() === "";
}

export function blanks(count: number): string[] {
  return Array<string>(count).fill("");
}

export function capitalised(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function defectAt({ cell, name }: NamedCell, code: string, message: string): Defect {
  return { code, cell, message: `${capitalised(name)}: ${message}` };
}

export function setDefects(namedCell: NamedCell, text = "", states: readonly string[]): Defect[] {
  const reading = isBlank(text) ? undefined : readSet(text, states);
  if (!reading || reading.ok) return [];
  return [defectAt(namedCell, reading.defect.code, reading.defect.message)];
}

export function regexDefects(
  namedCell: NamedCell,
  text = "",
  setting: { alphabet: readonly string[]; dialect: Dialect },
): Defect[] {
  const reading = isBlank(text) ? undefined : parseRegex(text, setting);
  if (!reading || reading.ok) return [];
  return reading.defects.map((defect) => ({
    ...defectAt(namedCell, defect.code, showRegexDefect(text, defect)),
    position: defect.position,
  }));
}

/** The set in a cell, unless it is blank or cannot be read. */
export function setIn(text: string | undefined, states: readonly string[]): StateSet | undefined {
  const reading = isBlank(text) ? undefined : readSet(text!, states);
  return reading?.ok ? reading.set : undefined;
}

/** A table may be unfinished, but it may not be empty or have cells that the problem lacks. */
export function tableDefects(fits: boolean, texts: readonly string[]): Defect[] {
  if (!fits) return [{ code: "extra-cells", message: "The answer has more cells than the table." }];
  if (!texts.every(isBlank)) return [];
  return [{ code: "empty-answer", message: "Fill in at least one cell before you submit." }];
}
