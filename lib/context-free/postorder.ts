/** The nodes that the roots reach, each after those that it leads to. Terminals are passed over. */
export function postorder(
  roots: Iterable<number>,
  edges: readonly (readonly number[])[],
): number[] {
  const order: number[] = [];
  const cursors = new Map<number, number>();
  for (const root of roots) {
    const path = cursors.has(root) ? [] : [root];
    for (let node = path.at(-1); node !== undefined; node = path.at(-1)) {
      const cursor = cursors.get(node) ?? 0;
      cursors.set(node, cursor + 1);
      const next = edges[node]![cursor];
      if (next === undefined) order.push(path.pop()!);
      else if (next >= 0 && !cursors.has(next)) path.push(next);
    }
  }
  return order;
}
