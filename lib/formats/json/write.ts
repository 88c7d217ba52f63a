import type { Machine } from "../../automata/machine";

/** Machine JSON with a transition or a position on each line, which reads and diffs well. */
export function writeJson(machine: Machine): string {
  const { alphabet, states, start, accept, transitions, layout } = machine;
  const fields = Object.entries({ alphabet, states, start, accept }).map(
    ([name, list]) => `"${name}": ${inline(list)}`,
  );
  fields.push(`"transitions": ${block("[]", transitions.map(inline), 2)}`);
  if (layout) {
    const parts = Object.entries({ states: layout.states, edges: layout.edges }).flatMap(
      ([name, list]) => {
        const items = list?.map((item) => JSON.stringify(item));
        return items ? [`"${name}": ${block("[]", items, 3)}`] : [];
      },
    );
    fields.push(`"layout": ${block("{}", parts, 2)}`);
  }
  return `${block("{}", fields, 1)}\n`;
}

function inline(texts: readonly string[]): string {
  return `[${texts.map((text) => JSON.stringify(text)).join(", ")}]`;
}

function block(brackets: "[]" | "{}", items: readonly string[], depth: number): string {
  if (items.length === 0) return brackets;
  const indent = "  ".repeat(depth);
  const lines = items.map((item) => indent + item).join(",\n");
  return `${brackets[0]}\n${lines}\n${indent.slice(2)}${brackets[1]}`;
}
