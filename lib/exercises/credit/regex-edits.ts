// The single edits of an expression. Students make them, and undoing one is a single edit too.
import { printRegex } from "../../automata/regex/print";
import { childrenOf } from "../../automata/regex/syntax";
import type { Bounds, ParsedRegex, Regex, Span } from "../../automata/regex/syntax";

/** Those that name a misunderstanding come first, and so win where several edits would do. */
const TREE_SORTS = [
  "padding",
  "count",
  "star-scope",
  "union-scope",
  "repetition",
  "order",
  "symbol",
  "spare-part",
  "missing-part",
  "missing-alternative",
  "operator",
] as const;

export type TreeSort = (typeof TREE_SORTS)[number];
export type EditSort = TreeSort | "sign";

export interface RegexEdit {
  readonly sort: EditSort;
  readonly part: ParsedRegex;
  /** Stands in the place of `part`, and may hold it. */
  readonly to: Regex;
  /** The stretch of `part` that changes, and what stands there afterwards, if anything. */
  readonly span: Span;
  readonly piece: Regex | string | undefined;
}

type Change = Omit<RegexEdit, "sort">;
type Joined = Extract<ParsedRegex, { kind: "union" | "concat" }>;

export interface Letters {
  readonly alphabet: readonly string[];
  /** The symbols that an edit may bring in. */
  readonly fresh: readonly string[];
}

const EMPTY_WORD: Regex = { kind: "empty-word" };
const STAR: Bounds = { min: 0, max: null };
const USUAL_BOUNDS: readonly Bounds[] = [STAR, { min: 1, max: null }, { min: 0, max: 1 }];

function joined(kind: Joined["kind"], parts: readonly Regex[]): Regex {
  return parts.length > 1 ? { kind, parts } : (parts[0] ?? EMPTY_WORD);
}
const concat = (...parts: Regex[]): Regex => joined("concat", parts);
const union = (...parts: Regex[]): Regex => joined("union", parts);
const repeat = (body: Regex, { min, max }: Bounds): Regex => ({ kind: "repeat", body, min, max });
const factorsOf = (node: Regex): readonly Regex[] => (node.kind === "concat" ? node.parts : [node]);
const anyOf = ({ alphabet }: Letters): Regex => ({ kind: "class", symbols: alphabet, any: true });

/** Matches the word and nothing else. */
export function literal(word: string): Regex {
  return concat(...[...word].map((symbol): Regex => ({ kind: "symbol", symbol })));
}

function whole(part: ParsedRegex, to: Regex): Change {
  return { part, to, span: part.span, piece: to };
}

/** The parts from `first` to `last` become one piece, or go. */
function stretch(part: Joined, first: number, last: number, piece?: Regex): Change {
  const parts: readonly Regex[] = part.parts;
  const to = joined(part.kind, parts.toSpliced(first, last - first + 1, ...(piece ? [piece] : [])));
  return { part, to, span: [part.parts[first]!.span[0], part.parts[last]!.span[1]], piece };
}

interface Place {
  readonly node: ParsedRegex;
  readonly parent: ParsedRegex | undefined;
  /** It is the whole expression, or one of its outermost alternatives. */
  readonly outermost: boolean;
}

const CHANGES: Record<TreeSort, (place: Place, letters: Letters) => Iterable<Change>> = {
  *padding({ node, outermost }, letters) {
    if (!outermost) return;
    const any = repeat(anyOf(letters), STAR);
    for (const parts of [
      [any, node],
      [node, any],
      [any, node, any],
    ]) {
      yield whole(node, concat(...parts));
    }
  },

  *count({ node }) {
    if (node.kind === "repeat" && (node.min > 1 || (node.max ?? 0) > 1)) {
      for (const by of [-1, 1]) {
        const [min, max] = [node.min + by, node.max === null ? null : node.max + by];
        if (min >= 0) yield whole(node, repeat(node.body, { min, max }));
        if (max !== null && max > node.min) yield whole(node, repeat(node.body, { ...node, max }));
      }
    }
    if (node.kind !== "concat") return;
    const texts = node.parts.map((part) => printRegex(part));
    for (const [i, part] of node.parts.entries()) {
      if (part.kind === "repeat" || texts[i] !== texts[i + 1]) continue;
      yield stretch(node, i, i + 1, part);
      yield stretch(node, i, i + 1, concat(part, part, part));
    }
  },

  *"star-scope"({ node }) {
    if (node.kind === "repeat" && (node.body.kind === "concat" || node.body.kind === "union")) {
      const { kind, parts } = node.body;
      for (let cut = 1; cut < parts.length; cut++) {
        const [head, tail] = [joined(kind, parts.slice(0, cut)), joined(kind, parts.slice(cut))];
        yield whole(node, joined(kind, [head, repeat(tail, node)]));
        yield whole(node, joined(kind, [repeat(head, node), tail]));
      }
      const each = parts.map((part) => repeat(part, node));
      yield* [whole(node, concat(...each)), whole(node, union(...each))];
    }
    if (node.kind !== "concat" && node.kind !== "union") return;
    for (const [last, part] of node.parts.entries()) {
      if (part.kind !== "repeat") continue;
      for (let first = last - 1; first >= 0; first--) {
        const body = joined(node.kind, [...node.parts.slice(first, last), part.body]);
        yield stretch(node, first, last, repeat(body, part));
      }
      const before = node.parts[last - 1];
      if (before?.kind !== "repeat") continue;
      yield stretch(node, last - 1, last, repeat(union(before.body, part.body), part));
      yield stretch(node, last - 1, last, repeat(concat(before.body, part.body), part));
    }
  },

  *"union-scope"({ node }) {
    if (node.kind === "concat") {
      for (const [i, part] of node.parts.entries()) {
        const inner = part.kind === "repeat" ? part.body : part;
        if (inner.kind !== "union") continue;
        const [first, ...between] = inner.parts;
        const last = between.pop()!;
        const end = part.kind === "repeat" ? repeat(last, part) : last;
        const [left, right] = [node.parts.slice(0, i), node.parts.slice(i + 1)];
        yield whole(node, union(concat(...left, first!), ...between, concat(end, ...right)));
      }
    }
    if (node.kind !== "union") return;
    for (let i = 0; i + 1 < node.parts.length; i++) {
      for (const piece of bracketed(factorsOf(node.parts[i]!), factorsOf(node.parts[i + 1]!))) {
        yield stretch(node, i, i + 1, piece);
      }
    }
  },

  *repetition({ node, parent }) {
    if (parent?.kind === "repeat") return;
    const optional =
      node.kind === "union" && node.parts.filter(({ kind }) => kind !== "empty-word");
    const body = node.kind === "repeat" ? node.body : optional ? union(...optional) : node;
    if (node.kind === "repeat") yield whole(node, body);
    for (const bounds of USUAL_BOUNDS) yield whole(node, repeat(body, bounds));
  },

  *order({ node }) {
    if (node.kind !== "concat") return;
    for (let i = 0; i + 1 < node.parts.length; i++) {
      yield stretch(node, i, i + 1, concat(node.parts[i + 1]!, node.parts[i]!));
    }
  },

  *symbol({ node }, letters) {
    if (childrenOf(node).length > 0) return;
    for (const other of [...symbolsOf(letters), anyOf(letters)]) yield whole(node, other);
  },

  *"spare-part"({ node }) {
    if (node.kind !== "concat" && node.kind !== "union") return;
    for (const i of node.parts.keys()) yield stretch(node, i, i);
  },

  *"missing-part"({ node, parent }, letters) {
    if (node.kind === "concat") return;
    const singles = [...symbolsOf(letters), anyOf(letters)];
    const follows = parent?.kind === "concat" && parent.parts[0] !== node;
    for (const more of singles.flatMap((one) => [one, repeat(one, STAR), union(EMPTY_WORD, one)])) {
      yield whole(node, concat(node, more));
      if (!follows) yield whole(node, concat(more, node));
    }
  },

  *"missing-alternative"({ node, parent }, letters) {
    if (parent?.kind === "union") return;
    for (const one of [EMPTY_WORD, ...symbolsOf(letters)]) yield whole(node, union(node, one));
  },

  *operator({ node }) {
    if (node.kind === "union") yield whole(node, concat(...node.parts));
    if (node.kind !== "concat") return;
    for (let cut = 1; cut < node.parts.length; cut++) {
      const [head, tail] = [node.parts.slice(0, cut), node.parts.slice(cut)];
      yield whole(node, union(concat(...head), concat(...tail)));
    }
  },
};

function symbolsOf({ fresh }: Letters): Regex[] {
  return fresh.map((symbol) => ({ kind: "symbol", symbol }));
}

/** Each way to put one pair of brackets round the union sign in `left + right`. */
function* bracketed(left: readonly Regex[], right: readonly Regex[]): Generator<Regex> {
  for (let open = left.length - 1; open >= 0; open--) {
    const [before, first] = [left.slice(0, open), concat(...left.slice(open))];
    for (const [close, last] of right.entries()) {
      const [inside, after] = [right.slice(0, close), right.slice(close + 1)];
      yield concat(...before, union(first, concat(...inside, last)), ...after);
      if (last.kind !== "repeat") continue;
      yield concat(...before, repeat(union(first, concat(...inside, last.body)), last), ...after);
    }
  }
}

/** Sort by sort, and within a sort the inner parts first. */
export function* regexEdits(
  root: ParsedRegex,
  letters: Letters,
  sorts: readonly TreeSort[] = TREE_SORTS,
): Generator<RegexEdit> {
  const places: Place[] = [];
  const visit = (node: ParsedRegex, parent?: ParsedRegex): void => {
    for (const child of childrenOf(node)) visit(child, node);
    places.push({ node, parent, outermost: !parent || (parent === root && root.kind === "union") });
  };
  visit(root);
  for (const sort of sorts) {
    for (const place of places) {
      for (const change of CHANGES[sort](place, letters)) yield { sort, ...change };
    }
  }
}

export function edited(node: Regex, edit: { readonly part: Regex; readonly to: Regex }): Regex {
  if (node === edit.part) return edit.to;
  if (node.kind === "repeat") return { ...node, body: edited(node.body, edit) };
  if (node.kind !== "union" && node.kind !== "concat") return node;
  return { ...node, parts: node.parts.map((part) => edited(part, edit)) };
}
