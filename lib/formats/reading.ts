import type { Machine } from "../automata/machine";
import type { Dialect } from "../automata/notation";

export type InputFormat =
  "json" | "regex" | "table" | "jff" | "automatarium" | "automata-lib" | "fsm-designer";

export interface ReadOptions {
  /** The exercise's alphabet. It settles what a comma, a space or a typed λ in a label means. */
  readonly alphabet?: readonly string[];
  readonly dialect?: Dialect;
  /** For an editor: what is merely unfinished, such as a missing start state, is a warning. */
  readonly unfinished?: boolean;
}

/** An error or a warning. Lines count from 1; a remark on the whole file has none. */
export interface Remark {
  readonly message: string;
  readonly line?: number;
  /** The file is too large to read, which says nothing about whether it is right. */
  readonly overLimit?: true;
}

export interface FoundMachine {
  readonly format: InputFormat;
  readonly machine: Machine;
  readonly warnings: readonly Remark[];
}

export interface FoundRegex {
  readonly format: InputFormat;
  readonly regex: string;
  readonly dialect: Dialect;
  readonly warnings: readonly Remark[];
}

export interface Refusal {
  readonly ok: false;
  readonly errors: readonly Remark[];
}

export type MachineReading = (FoundMachine & { readonly ok: true }) | Refusal;
export type FileReading = MachineReading | (FoundRegex & { readonly ok: true });

export function showRemark({ line, message }: Remark): string {
  return line === undefined ? message : `Line ${line}: ${message}`;
}

const MOST_ERRORS = 20;

/** A file cannot be read as a machine or a regular expression. */
export class ReadError extends Error {
  override readonly name = "ReadError";
  readonly errors: readonly Remark[];

  constructor(errors: readonly Remark[]) {
    const more = { message: `There are more errors than these ${MOST_ERRORS}.` };
    const shown = errors.length > MOST_ERRORS ? [...errors.slice(0, MOST_ERRORS), more] : errors;
    super(shown.map(showRemark).join("\n"));
    this.errors = shown;
  }
}

export function refuse(message: string, line?: number): never {
  throw new ReadError([line === undefined ? { message } : { message, line }]);
}

/** Readers throw from any depth, and their callers get a value. */
export function attempt<T>(read: () => T): (T & { readonly ok: true }) | Refusal {
  try {
    return { ok: true, ...read() };
  } catch (error) {
    if (error instanceof ReadError) return { ok: false, errors: error.errors };
    throw error;
  }
}
