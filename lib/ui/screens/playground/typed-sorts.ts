// What a slot can hold besides a finite automaton and an expression. Each editor loads on demand.
import type { ComponentType, ReactNode } from "react";
import * as z from "zod";
import type { Notation } from "../../../automata/notation";
import type { Pda } from "../../../context-free/pda";
import { PUSHDOWN } from "../../../drawing/pushdown";
import { TURING } from "../../../drawing/turing-sort";
import type { Typed } from "../../../formats/typed/contract";
import { pdaSchema } from "../../../formats/typed/pda-schema";
import { leftEdgeOf } from "../../../text/turing-wording";
import { emptyMachine, type TuringMachine } from "../../../turing/machine";
import { turingSchema } from "../../../formats/typed/turing-schema";
import type { EditorValue } from "../../machines/editor/value";
import { blankPda } from "../../machines/pushdown/blank";
import type { Runner } from "../../machines/simulator/runner";
import type { Obstacle } from "../../machines/simulator/subject";
import { isDrawable } from "../../../drawing/drawable";

export interface TypedEditorProps<Value> {
  /** Of the slot. */
  name: string;
  value: Value;
  notation: Notation;
  onChange: (value: Value) => void;
}

export interface TypedModule<Value> {
  /** With its simulator. */
  readonly Editor: ComponentType<TypedEditorProps<Value>>;
  languageOf(value: Value): Typed | Obstacle;
  /** For playing a word that tells two languages apart. */
  runnerOf?(value: Value, notation: Notation): Runner | Obstacle;
  /** Shows what it makes of such a word, if it has no run to play. */
  explain?(value: Value, word: string, notation: Notation): ReactNode;
}

export interface TypedSort<Value> {
  /** On its switch. */
  readonly label: string;
  /** With its article, for a sentence. */
  readonly name: string;
  /** Of what links and the tab's storage hold. Links that people have must always open. */
  readonly schema: z.ZodType<Value>;
  blank(notation: Notation): Value;
  readonly load: () => Promise<TypedModule<Value>>;
}

export interface TypedValues {
  readonly grammar: { readonly text: string };
  readonly pda: EditorValue<Pda>;
  readonly turing: EditorValue<TuringMachine>;
}

export type TypedSortName = keyof TypedValues;

const SORTS: { readonly [Name in TypedSortName]: TypedSort<TypedValues[Name]> } = {
  grammar: {
    label: "Grammar",
    name: "a grammar",
    schema: z.object({ text: z.string() }),
    blank: () => ({ text: "" }),
    load: async () => (await import("./grammar-slot")).GRAMMAR_SLOT,
  },
  pda: {
    label: "Pushdown",
    name: "a pushdown automaton",
    schema: z.object({
      machine: pdaSchema.refine((machine) => isDrawable(machine, PUSHDOWN)),
      unreadText: z.string().optional(),
    }),
    blank: (notation) => ({ machine: blankPda([], notation) }),
    load: async () => (await import("./pda-slot")).PDA_SLOT,
  },
  turing: {
    label: "Turing",
    name: "a Turing machine",
    schema: z.object({
      machine: turingSchema.refine((machine) => isDrawable(machine, TURING)),
      unreadText: z.string().optional(),
    }),
    blank: ({ book }) => ({ machine: emptyMachine(["a", "b"], leftEdgeOf(book)) }),
    load: async () => (await import("./turing-slot")).TURING_SLOT,
  },
};

export const TYPED_SORT_NAMES = Object.keys(SORTS) as TypedSortName[];

export function isTypedSort(sort: string): sort is TypedSortName {
  return Object.hasOwn(SORTS, sort);
}

/** A slot keeps each value under its sort's name, so a sort only ever meets its own. */
export function typedSort(name: TypedSortName): TypedSort<unknown> {
  return SORTS[name] as unknown as TypedSort<unknown>;
}
