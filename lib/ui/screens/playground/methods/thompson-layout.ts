import type { Layout, Machine } from "../../../../automata/machine";
import type { Fragment } from "../../../../automata/regex/thompson";

const COLUMN = 88;
const ROW = 76;

/** A fragment with its start at the origin, and its accepting state `width` to the right. */
interface Block {
  readonly first: number;
  readonly width: number;
  readonly height: number;
  readonly places: Layout["states"];
}

function moved({ places }: Block, right: number, down: number): Layout["states"] {
  return places.map(({ name, x, y }) => ({ name, x: x + right, y: y + down }));
}

function inRow(parts: readonly Block[]): Omit<Block, "first"> {
  let left = 0;
  const places = parts.flatMap((part) => {
    left += part.width + COLUMN;
    return moved(part, left - part.width - COLUMN, 0);
  });
  return {
    width: left - COLUMN,
    height: Math.max(ROW, ...parts.map((part) => part.height)),
    places,
  };
}

function stacked(parts: readonly Block[]): Omit<Block, "first"> {
  const width = Math.max(...parts.map((part) => part.width));
  const height = parts.reduce((sum, part) => sum + part.height, 0);
  let bottom = -height / 2;
  const places = parts.flatMap((part) => {
    bottom += part.height;
    return moved(part, (width - part.width) / 2, bottom - part.height / 2);
  });
  return { width, height, places };
}

/** As textbooks draw it: alternatives above each other, a way back over a star and a way past below. */
export function thompsonLayout(machine: Machine, fragments: readonly Fragment[]): Layout {
  const edges: { from: string; to: string; bend: number }[] = [];
  let blocks: Block[] = [];
  for (const [index, { node, start, accept, states, transitions }] of fragments.entries()) {
    const [first] = states;
    const parts = blocks.filter((block) => block.first >= first);
    const inner = { first, ...(node.kind === "union" ? stacked(parts) : inRow(parts)) };
    const width = inner.width + 2 * COLUMN;
    const ends = [
      { name: start, x: 0, y: 0 },
      { name: accept, x: width, y: 0 },
    ];
    const places = [...ends, ...moved(inner, COLUMN, 0)];
    const height = inner.height + (node.kind === "repeat" ? ROW : 0);
    const block = node.kind === "concat" ? inner : { first, width, height, places };
    blocks = [...blocks.filter((other) => other.first < first), block];

    if (node.kind !== "repeat") continue;
    const across = new Map(places.map(({ name, x }) => [name, x]));
    const built = fragments[index - 1]?.transitions[1];
    for (const [from, , to] of machine.transitions.slice(built, transitions[1])) {
      const isNextDoor = across.get(to)! - across.get(from)! === COLUMN;
      if (!isNextDoor) edges.push({ from, to, bend: -(inner.height / 2 + ROW / 3) });
    }
  }
  return { states: blocks[0]!.places, edges };
}
