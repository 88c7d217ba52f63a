import type { Machine } from "../../../automata/machine";
import type { Dialect } from "../../../automata/notation";
import type { Regex } from "../../../automata/regex/syntax";
import type { StateSet } from "../../worksheet/set-text";

/** What the claims of one problem are read against. */
export interface Scope {
  readonly alphabet: readonly string[];
  readonly dialect: Dialect;
  readonly variables: readonly string[];
  readonly machine?: Machine;
}

/** An expression with the text that its author wrote, or the language of the given machine. */
type Operand = { readonly regex: Regex; readonly text: string } | "machine";

/** The intersection of one operand or more. */
export type Language = readonly Operand[];

export type States =
  | { readonly of: "list" | "closure"; readonly states: StateSet }
  | { readonly of: "move" | "run"; readonly states: StateSet; readonly word: string };

export type Relation = "=" | "⊆";
export type Property = "empty" | "finite" | "infinite";

interface Comparison<Side> {
  readonly relation: Relation;
  readonly left: Side;
  readonly right: Side;
}

interface Membership<Side> {
  readonly element: string;
  readonly negated: boolean;
  readonly set: Side;
}

export type Claim =
  | ({ readonly sort: "languages"; readonly variables: readonly string[] } & Comparison<Language>)
  | ({ readonly sort: "sets" } & Comparison<States>)
  | ({ readonly sort: "word" } & Membership<Language>)
  | ({ readonly sort: "state" } & Membership<States>)
  | { readonly sort: "property"; readonly property: Property; readonly set: Language };

/** An author's mistake in a claim. */
export class ClaimError extends Error {}
