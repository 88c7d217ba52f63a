import { useMemo } from "react";
import type { Notation } from "../../automata/notation";
import type { RegexDefect } from "../../automata/regex/defects";
import { parseRegex } from "../../automata/regex/parse";
import type { ParsedRegex } from "../../automata/regex/syntax";

export interface RegexProps {
  label: string;
  value: string;
  onChange: (text: string) => void;
  notation: Notation;
  /** With it, any other symbol is an error. */
  alphabet?: readonly string[];
}

interface Reading {
  readonly regex?: ParsedRegex;
  readonly errors: readonly RegexDefect[];
  readonly warnings: readonly RegexDefect[];
}

/** A field that is still blank has no error to show. */
export function useReading({ value, notation: { dialect }, alphabet }: RegexProps): Reading {
  return useMemo(() => {
    if (value.trim() === "") return { errors: [], warnings: [] };
    const reading = parseRegex(value, { dialect, alphabet });
    return reading.ok ? { ...reading, errors: [] } : { errors: reading.defects, warnings: [] };
  }, [value, dialect, alphabet]);
}
