import type { Layout } from "../automata/machine";

export const ACCEPT_BY = ["state", "empty", "both"] as const;

/** `both` asks for an accepting state and an empty stack at once. */
export type AcceptBy = (typeof ACCEPT_BY)[number];

/** `read` is one symbol or `""`. The first of `pop` and of `push` is the top. */
export interface PdaLabel {
  readonly read: string;
  readonly pop: readonly string[];
  readonly push: readonly string[];
}

export interface PdaTransition extends PdaLabel {
  readonly from: string;
  readonly to: string;
}

/** Pushdown automaton JSON. An input symbol is one character, and a stack symbol is any text. */
export interface Pda {
  readonly type: "pda";
  readonly alphabet: readonly string[];
  readonly states: readonly string[];
  readonly start: readonly string[];
  readonly accept: readonly string[];
  readonly stackStart: readonly string[];
  readonly acceptBy: AcceptBy;
  readonly transitions: readonly PdaTransition[];
  readonly layout?: Layout;
}

export const ACCEPT_BY_WORDS: Readonly<Record<AcceptBy, string>> = {
  state: "final state",
  empty: "empty stack",
  both: "final state and empty stack",
};

export function stackSymbols(pda: Pick<Pda, "stackStart" | "transitions">): string[] {
  const used = pda.transitions.flatMap(({ pop, push }) => [...pop, ...push]);
  return [...new Set([...pda.stackStart, ...used])];
}
