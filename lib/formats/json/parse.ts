import { parse, type MemberNode, type ObjectNode, type ValueNode } from "@humanwhocodes/momoa";
import { quote } from "../../automata/defect-list";
import { refuse } from "../reading";
import { lineFinder } from "../text";

export type Path = readonly (string | number)[];

export interface JsonDocument {
  readonly value: unknown;
  /** The line of a value, or of the nearest one around it that exists. */
  lineOf(path: Path): number | undefined;
}

/** Past this a file was written by a program, and a tree with lines would cost seconds. */
const LARGEST_LOCATED = 1_000_000;

const TOKENS: ReadonlyMap<string, string> = new Map([
  ["LBrace", "{"],
  ["RBrace", "}"],
  ["LBracket", "["],
  ["RBracket", "]"],
  ["EOF", "end of the file"],
]);

export function parseJson(text: string): JsonDocument {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (error) {
    // Engines give a position for only some faults, but then it is exact.
    const position = /at position (\d+)/.exec(String(error))?.[1];
    const line = position === undefined ? undefined : lineFinder(text)(Number(position));
    if (text.length <= LARGEST_LOCATED) locate(text, line);
    refuse("The JSON is broken or cut short, perhaps by a tab or a line end inside quotes.", line);
  }
  const tree = text.length <= LARGEST_LOCATED ? locate(text) : undefined;
  if (!tree) return { value, lineOf: () => undefined };
  const fields = indexFields(tree);
  const lineOf = (path: Path): number => {
    let node = tree;
    for (const key of path) {
      let child: MemberNode | { value: ValueNode } | undefined;
      if (node.type === "Object") child = fields.get(node)?.get(String(key));
      else if (node.type === "Array") child = node.elements[Number(key)];
      if (!child) break;
      node = child.value;
    }
    return node.loc.start.line;
  };
  return { value, lineOf };
}

function locate(text: string, faultLine?: number): ValueNode {
  try {
    return parse(text).body;
  } catch (error) {
    if (error instanceof RangeError) refuse("The JSON is nested too deeply.");
    const { message, line } = error as Error & { line?: number };
    const cause = message
      .replace(/\.? \(\d+:\d+\)$/, "")
      .replace(/token (\w+)/, (_, token: string) => TOKENS.get(token) ?? token.toLowerCase())
      .slice(0, 200);
    refuse(`The JSON is broken or cut short: ${cause}.${hintFor(text)}`, faultLine ?? line);
  }
}

function hintFor(text: string): string {
  if (/[“”]|[{,]\s*'/.test(text)) return ' JSON needs plain double quotes: ".';
  return /,\s*[\]}]/.test(text) ? " JSON allows no comma before ] or }." : "";
}

/** JSON.parse keeps the last of two fields of one name, which would silently lose a transition. */
function indexFields(tree: ValueNode): Map<ObjectNode, Map<string, MemberNode>> {
  const index = new Map<ObjectNode, Map<string, MemberNode>>();
  const pending = [tree];
  for (const node of pending) {
    if (node.type === "Array") for (const { value } of node.elements) pending.push(value);
    if (node.type !== "Object") continue;
    const fields = new Map<string, MemberNode>();
    for (const member of node.members) {
      const key = member.name.type === "String" ? member.name.value : member.name.name;
      if (fields.has(key)) refuse(`The field ${quote(key)} is given twice.`, member.loc.start.line);
      fields.set(key, member);
      pending.push(member.value);
    }
    index.set(node, fields);
  }
  return index;
}
