// Markdown as this subject's writers mean it. The page and the author's checks both read it from here.
import type { Nodes, Root } from "mdast";
import remarkGfm from "remark-gfm";
import remarkMath from "remark-math";
import remarkParse from "remark-parse";
import { unified, type PluggableList } from "unified";
import { literalStars } from "./stars";

const remarkMend = (): typeof mend => mend;

/** One ~ is "equivalent to", and never strikes text out. */
export const PLUGINS: PluggableList = [[remarkGfm, { singleTilde: false }], remarkMath, remarkMend];

export const KATEX_OPTIONS = { strict: "ignore", maxSize: 20 } as const;

/** A formula ends with its paragraph. */
const inside = (ends: string): string =>
  String.raw`(?:[^\\\n${ends}]|\\[^()[\]]|\\\\\[|\n(?!\s*\n))`;
const FORMULA_OR_ESCAPE = new RegExp(
  [
    String.raw`\\\((?<inline>${inside("")}+?)\\\)`,
    String.raw`\\\[(?<display>${inside("")}+?)\\\]`,
    String.raw`(?<fenced>\$\$[ \t]*\n[^$]*\n[ \t>]*\$\$(?=[ \t]*$))`,
    String.raw`\$\$(?<dollars>${inside("$")}+)\$\$`,
    String.raw`\$${inside("$")}+\$`,
    String.raw`\\.|https?://[^\s*]+(?:\*[^\s*]+)*`,
  ].join("|"),
  "gm",
);

const plainParser = unified().use(remarkParse);
const parser = unified().use(remarkParse).use(PLUGINS);

/** The text in standard Markdown: its stars escaped, and its formulas between dollar signs. */
export function standardMarkdown(text: string): string {
  const edits: (readonly [start: number, end: number, text: string])[] = [];
  const prose = withoutCode(text).replace(FORMULA_OR_ESCAPE, (match: string, ...rest) => {
    const start = rest.at(-3) as number;
    const { inline, display, dollars } = rest.at(-1) as Record<string, string | undefined>;
    if (inline ?? display ?? dollars) {
      const end = start + match.length;
      // On one line, no part of it can begin a list. Three dollar signs mark what stays in its line.
      const formula = text.slice(start + 2, end - 2).replace(/(?:(?<!\\)%.*)?\n[ \t>]*/g, " ");
      const fence = inline ? "$$$" : "$$";
      const gap = /^(?:\$|\\[([])/.test(text.slice(end, end + 2)) ? " " : "";
      edits.push([start, end, `${fence} ${formula} ${fence}${gap}`]);
    }
    return "\0".repeat(match.length);
  });
  for (const at of literalStars(prose)) edits.push([at, at, "\\"]);

  let done = 0;
  const pieces = edits
    .sort(([a], [b]) => a - b)
    .map(([start, end, put]) => {
      const kept = text.slice(done, start);
      done = end;
      return kept + put;
    });
  return pieces.join("") + text.slice(done);
}

/** With NULs in place of what is shown exactly as it was typed. */
function withoutCode(text: string): string {
  let masked = "";
  for (const { type, position } of nodesOf(plainParser.parse(text))) {
    if (!position || !["code", "inlineCode", "html"].includes(type)) continue;
    masked = (masked + text.slice(masked.length, position.start.offset)).padEnd(
      position.end.offset!,
      "\0",
    );
  }
  return masked + text.slice(masked.length);
}

/** Every part of the text, as the page shows it. */
export function partsOf(text: string): Nodes[] {
  const source = standardMarkdown(text);
  return nodesOf(parser.runSync(parser.parse(source), source) as Root);
}

function nodesOf(node: Nodes): Nodes[] {
  return [node, ...("children" in node ? node.children.flatMap(nodesOf) : [])];
}

function mend(tree: Root, file: { toString(): string }): void {
  const source = file.toString();
  for (const node of nodesOf(tree)) {
    const typed = source.slice(node.position?.start.offset ?? 0, node.position?.end.offset ?? 0);
    if (node.type === "inlineMath" && /^\$\$[^$]/.test(typed)) {
      node.data = { ...node.data, hProperties: { className: ["language-math", "math-display"] } };
    }
    // [01](0|1) is an expression, and no link.
    if (node.type === "link" && !/[.:/#@]/.test(node.url)) {
      Object.assign(node, { type: "text", value: typed.replaceAll("\\*", "*") });
    }
  }
}
