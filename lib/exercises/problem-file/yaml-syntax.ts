import { isAlias, isScalar, Lexer, LineCounter, parseDocument, visit, type Node } from "yaml";
import type { LineError } from "./problem";

const ADVICE: Readonly<Record<string, string>> = {
  RESOURCE_EXHAUSTION: "This is nested too deeply.",
  TAB_AS_INDENT: "Indent with spaces, not tabs.",
  DUPLICATE_KEY: "This field is given twice.",
  MULTIPLE_DOCS: "A file holds one problem, but a second one starts here.",
  BAD_DQ_ESCAPE: "A backslash means something else between double quotes. Use single quotes.",
  BLOCK_AS_IMPLICIT_KEY: 'Text that holds ": " needs single quotes around it.',
};

/** The parser takes up to a kilobyte for each, so a megabyte of brackets would fill the memory. */
const MOST_TOKENS = 150_000;

function hasTooManyTokens(text: string): boolean {
  const tokens = new Lexer().lex(text);
  let count = 0;
  while (count <= MOST_TOKENS && !tokens.next().done) count++;
  return count > MOST_TOKENS;
}

/** Parses YAML in which every scalar is text, and refuses the syntax that silently eats text. */
export function parseYaml(
  text: string,
): { ok: true; root: unknown; counter: LineCounter } | { ok: false; errors: LineError[] } {
  const source = withTableIndents(unpasted(text));
  if (hasTooManyTokens(source)) {
    const limit = MOST_TOKENS.toLocaleString("en-US");
    const message = `The file is over the limit of ${limit} words, signs and spaces. Give a large machine as a table.`;
    return { ok: false, errors: [{ line: 1, message }] };
  }
  const counter = new LineCounter();
  const document = parseDocument(source, {
    schema: "failsafe",
    lineCounter: counter,
    prettyErrors: false,
  });
  const errors: LineError[] = [];
  const report = (offset: number, message: string): void => {
    errors.push({ line: counter.linePos(offset).line, message });
  };

  // What follows a syntax error is mostly its echo.
  const [first] = document.errors;
  if (first) {
    const general = `This is not valid YAML: ${first.message}. Text with special signs needs single quotes.`;
    report(first.pos[0], ADVICE[first.code] ?? general);
  } else {
    visit(document, {
      Node(_, node) {
        const message = trapIn(node);
        if (message) report(node.range?.[0] ?? 0, message);
      },
    });
  }
  return errors.length > 0 ? { ok: false, errors } : { ok: true, root: document.contents, counter };
}

/** Undoes what copying from a web page brings along: a code fence, and no-break spaces. */
function unpasted(text: string): string {
  return text
    .replace(/^```\w*(\n[^]*\n)```\s*$/, "$1")
    .replace(/^[ \u00a0-]*(?:\w+:\u00a0)?/gm, (lead) => lead.replaceAll("\u00a0", " "));
}

/**
 * YAML takes a block's indent from its first line, so a table whose heading starts further right
 * than its rows would end after the heading. This states the indent, as in `table: |2`.
 */
function withTableIndents(text: string): string {
  const lines = text.split("\n");
  const indentOf = (line: string): number => line.search(/[^ ]/);
  for (let i = 0; i < lines.length; i++) {
    const opening = /^([ -]*)(?:table|machine): *\|(?= *$)/.exec(lines[i]!);
    if (!opening) continue;
    const [at, parent] = [i, opening[1]!.length];
    let least = Infinity;
    for (; i + 1 < lines.length; i++) {
      const indent = indentOf(lines[i + 1]!);
      if (indent >= 0 && indent <= parent) break;
      if (indent >= 0) least = Math.min(least, indent);
    }
    if (least - parent <= 9) lines[at] = `${opening[0]}${least - parent}`;
  }
  return lines.join("\n");
}

function trapIn(node: Node): string | undefined {
  if (isAlias(node) || node.anchor !== undefined || node.tag !== undefined) {
    return "Text that starts with *, & or ! needs single quotes around it.";
  }
  if (isScalar(node) && /[^\P{Cc}\n\t]|\p{Surrogate}/u.test(String(node.value))) {
    // Between double quotes, `\epsilon` is an escape character followed by "psilon".
    return node.type === "QUOTE_DOUBLE"
      ? ADVICE.BAD_DQ_ESCAPE
      : "This text holds a control character.";
  }
  return undefined;
}
