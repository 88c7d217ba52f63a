import { isList, isRecord } from "../../automata/json";
import type { Layout, Machine } from "../../automata/machine";

/** Machine JSON with a transition or a position on each line, which reads and diffs well. */
export function writeJson(machine: Machine): string {
  const { alphabet, states, start, accept, transitions, layout } = machine;
  return writeTypedJson({ alphabet, states, start, accept, transitions, layout });
}

/** The same for a grammar or a machine of any sort, with its fields in their own order. */
export function writeTypedJson<T extends object>(json: T & { readonly layout?: Layout }): string {
  const { layout, ...rest } = json;
  const fields = Object.entries(rest).map(([name, value]) => {
    const isLong = (name === "transitions" || name === "rules") && isList(value);
    return `"${name}": ${isLong ? block("[]", value.map(inline), 2) : inline(value)}`;
  });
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

function inline(value: unknown): string {
  if (isList(value)) return `[${value.map(inline).join(", ")}]`;
  if (!isRecord(value)) return JSON.stringify(value);
  const fields = Object.entries(value).map(([name, part]) => `"${name}": ${inline(part)}`);
  return `{ ${fields.join(", ")} }`;
}

function block(brackets: "[]" | "{}", items: readonly string[], depth: number): string {
  if (items.length === 0) return brackets;
  const indent = "  ".repeat(depth);
  const lines = items.map((item) => indent + item).join(",\n");
  return `${brackets[0]}\n${lines}\n${indent.slice(2)}${brackets[1]}`;
}
