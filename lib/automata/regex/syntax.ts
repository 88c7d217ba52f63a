import { sortedSymbols } from "../symbols";

/** A half-open range of UTF-16 offsets in the text of an expression. */
export type Span = readonly [start: number, end: number];

/** How often a part is repeated. A star is from 0 to `null`, which is no bound. */
export interface Bounds {
  readonly min: number;
  readonly max: number | null;
}

export type Leaf =
  | { readonly kind: "empty-set" }
  | { readonly kind: "empty-word" }
  | { readonly kind: "symbol"; readonly symbol: string }
  /** One of at least one symbol. `any` says that it was written as the whole alphabet. */
  | { readonly kind: "class"; readonly symbols: readonly string[]; readonly any: boolean };

/** A union or a concatenation has two parts or more. Subtrees may be shared. */
type Tree<Extra> = Extra &
  (
    | Leaf
    | { readonly kind: "union"; readonly parts: readonly Tree<Extra>[] }
    | { readonly kind: "concat"; readonly parts: readonly Tree<Extra>[] }
    | ({ readonly kind: "repeat"; readonly body: Tree<Extra> } & Bounds)
  );

export type Regex = Tree<{ readonly span?: Span }>;

/** The span of a part in parentheses includes them. */
export type ParsedRegex = Tree<{ readonly span: Span }>;

export function childrenOf<Node extends Regex>(node: Node): readonly Node[] {
  if (node.kind === "repeat") return [node.body as Node];
  return node.kind === "union" || node.kind === "concat" ? (node.parts as readonly Node[]) : [];
}

/** Combines values from the leaves up, on a stack of its own. `enter` is called on the way down. */
export function foldRegex<Value, Node extends Regex = Regex>(
  root: Node,
  combine: (node: Node, values: Value[]) => Value,
  enter: (node: Node) => readonly Node[] = childrenOf,
): Value {
  const stack = [{ node: root, children: enter(root), values: [] as Value[] }];
  for (;;) {
    const { node, children, values } = stack.at(-1)!;
    const next = children[values.length];
    if (next) {
      stack.push({ node: next, children: enter(next), values: [] });
      continue;
    }
    stack.pop();
    const value = combine(node, values);
    if (stack.length === 0) return value;
    stack.at(-1)!.values.push(value);
  }
}

/** The symbols that occur in the expression, in code-point order. */
export function symbolsOf(regex: Regex): string[] {
  const symbols = new Set<string>();
  foldRegex<void>(regex, (node) => {
    if (node.kind === "symbol") symbols.add(node.symbol);
    if (node.kind === "class") for (const symbol of node.symbols) symbols.add(symbol);
  });
  return sortedSymbols([...symbols]);
}

/** How many times an automaton has to contain the body of a repetition. */
export function copiesOf({ min, max }: Bounds): number {
  return max ?? Math.max(min, 1);
}
