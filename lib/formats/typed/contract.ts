import type { Grammar } from "../../context-free/grammar";
import type { AcceptBy, Pda } from "../../context-free/pda";
import type { TuringMachine } from "../../turing/machine";
import type { JflapFile } from "../jflap/frame";
import type { JsonNode } from "../json/node";
import type { ReadOptions, Refusal, Remark } from "../reading";
import type { Remarks } from "../remarks";

/** What has a `type` in its JSON. Machine JSON without one is a finite automaton. */
export type Typed = Grammar | Pda | TuringMachine;

export interface TypedOptions extends ReadOptions {
  /** How a pushdown automaton accepts, where its file does not say. */
  readonly acceptBy?: AcceptBy;
}

export interface FoundTyped<T extends Typed = Typed> {
  readonly format: "json" | "jff" | "text";
  readonly typed: T;
  readonly warnings: readonly Remark[];
}

export type TypedReading<T extends Typed = Typed> =
  (FoundTyped<T> & { readonly ok: true }) | Refusal;

export interface Source {
  readonly options: TypedOptions;
  readonly remarks: Remarks;
}

/** How one type is read. A reader throws `ReadError`, or leaves errors in `remarks`. */
export interface FileType<T extends Typed = Typed> {
  readonly type: T["type"];
  /** What JFLAP calls it in `<type>`. */
  readonly jflapTypes: readonly string[];
  readJson(root: JsonNode, source: Source): T;
  readJflap(file: JflapFile, source: Source): T;
  /** Gives `undefined` for text that is not of this type. */
  readText?(text: string, source: Source): T | undefined;
}
