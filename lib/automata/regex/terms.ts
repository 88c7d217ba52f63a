import { type Budget, LimitError } from "../budget";
import type { Regex } from "./syntax";

type Kind = "empty-set" | "empty-word" | "symbol" | "union" | "concat" | "star" | "counted";

/** An expression being simplified. Two terms of one `Terms` are alike only if they are the same. */
export interface Term {
  readonly id: number;
  readonly kind: Kind;
  readonly parts: readonly Term[];
  readonly regex: Regex;
  /** Characters when printed, escapes apart. Parts are shared, so it can outgrow the memory used. */
  readonly size: number;
  /** The length of a shortest word, so 0 if ε is in the language. */
  readonly shortest: number;
  /** A bit for each symbol that occurs, modulo 32. */
  readonly symbols: number;
  /** The code point of the leftmost symbol, to sort by. */
  readonly first: number;
}

/** A term is three objects and an entry in a table. */
const TERM_STEPS = 64;
/** Whatever the budget, since engines refuse much longer strings. */
const LONGEST_OUTPUT = 100_000_000;

/** Makes each term once (hash consing), so that comparing two costs nothing. */
export class Terms {
  private readonly table = new Map<number, Term[]>();
  private readonly leaves = new Map<string, Term>();
  private count = 0;
  readonly inclusions = new Map<Term, Map<Term, boolean>>();
  /** How deep the rewriting rules have called one another. */
  depth = 0;

  readonly emptySet = this.leaf({ kind: "empty-set" }, Infinity, -1);
  readonly emptyWord = this.leaf({ kind: "empty-word" }, 0, -1);

  constructor(readonly budget: Budget) {}

  symbol(symbol: string): Term {
    const term =
      this.leaves.get(symbol) ?? this.leaf({ kind: "symbol", symbol }, 1, symbol.codePointAt(0)!);
    this.leaves.set(symbol, term);
    return term;
  }

  /** The parts joined just as they are. */
  join(kind: "union" | "concat", parts: readonly Term[]): Term {
    if (parts.length > 1) return this.intern(kind, parts, 0, null);
    return parts[0] ?? (kind === "union" ? this.emptySet : this.emptyWord);
  }

  /** The concatenation of the factors, with another in place of one. */
  replacing(factors: readonly Term[], at: number, other: Term): Term {
    return this.join("concat", factors.with(at, other).flatMap(factorsOf));
  }

  repeat(body: Term, min: number, max: number | null): Term {
    return this.intern(min === 0 && max === null ? "star" : "counted", [body], min, max);
  }

  /** Pays for the term as the tree, or the text, that its receiver will make of it. */
  output(term: Term): Regex {
    this.budget.spend(8 * term.size);
    if (term.size <= LONGEST_OUTPUT) return term.regex;
    const limit = LONGEST_OUTPUT.toLocaleString("en-US");
    const message = `The expression would be longer than the limit of ${limit} characters.`;
    throw new LimitError(message, LONGEST_OUTPUT);
  }

  private leaf(
    regex: Regex & { kind: "empty-set" | "empty-word" | "symbol" },
    shortest: number,
    first: number,
  ): Term {
    const symbols = first < 0 ? 0 : 1 << (first % 32);
    return {
      id: this.count++,
      kind: regex.kind,
      parts: [],
      regex,
      size: 1,
      shortest,
      symbols,
      first,
    };
  }

  private intern(kind: Kind, parts: readonly Term[], min: number, max: number | null): Term {
    this.budget.spend(2 * parts.length);
    let hash = (kind.charCodeAt(2) + 131 * min + 8191 * (max ?? -1)) | 0;
    for (const part of parts) hash = Math.imul(hash ^ (hash >>> 15), 0x9e3779b1) ^ part.id;
    const bucket = this.table.get(hash) ?? [];
    for (const old of bucket) {
      if (old.kind !== kind || old.parts.length !== parts.length) continue;
      if (old.regex.kind === "repeat" && (old.regex.min !== min || old.regex.max !== max)) continue;
      if (old.parts.every((part, i) => part === parts[i])) return old;
    }
    this.budget.spend(TERM_STEPS);
    const term = compound(this.count++, kind, parts, min, max);
    // It could never be paid for as output, and work on such terms only makes larger ones.
    if (term.size > this.budget.limit) this.budget.spend(term.size);
    this.table.set(hash, [...bucket, term]);
    return term;
  }
}

function compound(
  id: number,
  kind: Kind,
  parts: readonly Term[],
  min: number,
  max: number | null,
): Term {
  const repeats = kind !== "union" && kind !== "concat";
  let size = repeats ? 1 : kind === "union" ? parts.length - 1 : 0;
  let shortest = kind === "union" ? Infinity : 0;
  let symbols = 0;
  let first = -1;
  for (const part of parts) {
    size += part.size + (part.kind === "union" || (repeats && part.parts.length > 0) ? 2 : 0);
    shortest = kind === "union" ? Math.min(shortest, part.shortest) : shortest + part.shortest;
    symbols |= part.symbols;
    if (first < 0) first = part.first;
  }
  if (repeats) shortest = min === 0 ? 0 : shortest * min;
  const regex: Regex = repeats
    ? { kind: "repeat", body: parts[0]!.regex, min, max }
    : { kind, parts: parts.map((part) => part.regex) };
  return { id, kind, parts, regex, size, shortest, symbols, first };
}

export function isNullable(term: Term): boolean {
  return term.shortest === 0;
}

/** The term as a concatenation: ε has no factors. */
export function factorsOf(term: Term): readonly Term[] {
  if (term.kind === "empty-word") return [];
  return term.kind === "concat" ? term.parts : [term];
}

/** The term as a union: ∅ has no arms. */
export function armsOf(term: Term): readonly Term[] {
  if (term.kind === "empty-set") return [];
  return term.kind === "union" ? term.parts : [term];
}
