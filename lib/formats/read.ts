import { binaryKind } from "./binary";
import { readJflap } from "./jflap/read";
import { readJson } from "./json/read";
import { attempt, refuse, type ReadOptions, type Reading } from "./reading";
import { readRegexLine } from "./regex-text";
import { contentLines } from "./table/grid";
import { readTable } from "./table/read";
import { decodeText, tidyText } from "./text";

const WANTED = "Statecraft reads JFLAP files, machine JSON, transition tables and regexes.";

const JSON_START = /^\s*(?:\{\s*(?:["“'\n]|\w+\s*:|$)|\[\s*(?:[{\n]|\[?"[^\]]|\]\s*$))/;
const XML_START = /^\s*<(?:\?xml|!|structure|[a-z][^]*(?:<\/|\/>))/;
const OTHER_TEXT: readonly (readonly [RegExp, string])[] = [
  [/^(?:<\?xml[^>]*>\s*)?<(?:!doctype )?svg/i, "an SVG picture"],
  [/^(?:<\?xml[^>]*>\s*)?<(?:!doctype )?html/i, "a web page"],
  [/^(?:strict )?digraph\b/m, "Graphviz DOT"],
  [/\\begin\{(?:tikzpicture|document|tabular)|\\documentclass/, "LaTeX"],
  [/^(?:title|statement|kind): [^]*^(?:title|statement|kind):/m, "a problem file"],
];

/** Reads a machine or a regular expression in any format, which it finds from the content. */
export function readContent(content: Uint8Array | string, options: ReadOptions = {}): Reading {
  const plain = attempt(() => ({ text: plainText(content) }));
  if (!plain.ok) return plain;
  const { text } = plain;
  if (JSON_START.test(text)) return attempt(() => readJson(text, options));
  if (XML_START.test(text)) return attempt(() => readJflap(text, options));
  const [first, second] = contentLines(text);
  if (!first) return attempt(() => refuse("The file has only comments and ruled lines.", 1));
  if (!second) return attempt(() => readRegexLine(first.text, first.line, options));

  const table = readTable(text, options);
  // With no mark of a start state anywhere, advice on tables alone would mislead.
  if (table.ok || /[→⟶⇒>δ\t]/.test(text)) return table;
  const message = "This is not a table with → at its start state, nor a regex, which is one line.";
  return { ok: false, errors: [{ message, line: second.line }, ...table.errors.slice(0, 1)] };
}

function plainText(content: Uint8Array | string): string {
  const isText = typeof content === "string";
  const binary = binaryKind(isText ? new TextEncoder().encode(content.slice(0, 20)) : content);
  if (binary) refuse(`This is ${binary}. ${WANTED}`);
  const text = isText ? tidyText(content) : decodeText(content);
  if (text.trim() === "") refuse("The file is empty.");
  // eslint-disable-next-line no-control-regex -- These are what tells binary data from text.
  if (/[\0-\x08\x0e-\x1f]/.test(text)) refuse(`This is not a text file. ${WANTED}`);
  const opening = text.trimStart().slice(0, 1000);
  const isOurs = JSON_START.test(opening) || opening.includes("<structure");
  const other = isOurs ? undefined : OTHER_TEXT.find(([pattern]) => pattern.test(opening))?.[1];
  if (other) refuse(`This is ${other}. ${WANTED}`);
  return text;
}
