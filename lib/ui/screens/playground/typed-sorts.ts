// What a slot can hold besides a finite automaton and an expression. Each editor loads on demand.
import type { ComponentType } from "react";
import * as z from "zod";
import type { Notation } from "../../../automata/notation";
import { TURING } from "../../../drawing/turing-sort";
import type { Typed } from "../../../formats/typed/contract";
import { leftEdgeOf } from "../../../text/turing-wording";
import { emptyMachine, type TuringMachine } from "../../../turing/machine";
import { turingSchema } from "../../../turing/schema";
import type { EditorValue } from "../../machines/editor/value";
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
  readonly turing: EditorValue<TuringMachine>;
}

export type TypedSortName = keyof TypedValues;

const SORTS: { readonly [Name in TypedSortName]: TypedSort<TypedValues[Name]> } = {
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
