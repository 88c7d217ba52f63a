import { nodesOf } from "../../../context-free/derivation";
import type { ParseTree } from "../../../context-free/grammar";

export interface PlacedNode {
  readonly text: string;
  readonly role: "variable" | "terminal" | "empty";
  /** Of its middle. */
  readonly x: number;
  readonly depth: number;
  readonly width: number;
  /** Where its parent is, one level up. */
  readonly parentX?: number;
}

export interface TreeNames {
  textOf(symbol: string): string;
  /** Asked of leaves, since a tree that is still growing has variables there. */
  isVariable(symbol: string): boolean;
  readonly emptyWord: string;
}

const CHARACTER = 10;
const PADDING = 16;
const GAP = 8;

/** Gives each subtree a column of its own. There is no recursion, since trees can be very deep. */
export function layOutTree(
  tree: ParseTree,
  names: TreeNames,
): { nodes: PlacedNode[]; width: number } {
  const order = nodesOf(tree);
  const widthOf = (text: string): number => [...text].length * CHARACTER + PADDING;
  // The width of each subtree's column, and where its root and its children are within it.
  const columns = new Map<ParseTree, { width: number; root: number; indent: number }>();
  for (const node of order.toReversed()) {
    const below = (node.children ?? []).map((child) => columns.get(child)!);
    const own = widthOf(names.textOf(node.symbol)) + GAP;
    const together = below.reduce((sum, { width }) => sum + width, 0);
    const [first, last] = [below[0], below.at(-1)];
    const middle = first && last ? (first.root + together - last.width + last.root) / 2 : 0;
    const root = Math.max(middle, own / 2);
    const indent = root - middle;
    columns.set(node, { width: Math.max(indent + together, root + own / 2), root, indent });
  }

  const nodes: PlacedNode[] = [];
  const pending: { node: ParseTree; left: number; depth: number; parentX?: number }[] = [
    { node: tree, left: 0, depth: 0 },
  ];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { node, left, depth, parentX } = next;
    const { root, indent } = columns.get(node)!;
    const [text, x] = [names.textOf(node.symbol), left + root];
    const role = node.children || names.isVariable(node.symbol) ? "variable" : "terminal";
    nodes.push({ text, role, x, depth, width: widthOf(text), parentX });
    const child = { depth: depth + 1, parentX: x };
    if (node.children?.length === 0) {
      nodes.push({ text: names.emptyWord, role: "empty", x, width: widthOf(" "), ...child });
    }
    let edge = left + indent;
    const children = (node.children ?? []).map((one) => {
      const placed = { node: one, left: edge, ...child };
      edge += columns.get(one)!.width;
      return placed;
    });
    pending.push(...children.reverse());
  }
  return { nodes, width: columns.get(tree)!.width };
}

/** The tree in one line, as in `S(a S(ε) b)`, for those who cannot see it. */
export function bracketed(nodes: readonly PlacedNode[]): string {
  return nodes
    .map(({ text, depth }, index) => {
      const next = nodes[index + 1];
      const rise = depth - (next?.depth ?? 0);
      return rise < 0 ? `${text}(` : `${text}${")".repeat(rise)}${next ? " " : ""}`;
    })
    .join("");
}
