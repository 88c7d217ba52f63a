import { binaryKind } from "./binary";
import { readJflap } from "./jflap/read";
import { readJson } from "./json/read";
import { otherFormat } from "./other-formats";
import { attempt, refuse, type ReadOptions, type FileReading } from "./reading";
import { readRegexLine } from "./regex-text";
import { contentLines } from "./table/grid";
import { hasLatexTable } from "./table/latex";
import { isMoveList } from "./table/move-list";
import { readTable } from "./table/read";
import { decodeWithDoubt, lineFinder, tidyText } from "./text";

const WANTED = "Statecraft reads JFLAP files, machine JSON, transition tables and regexes.";

const JSON_START = /^\s*(?:\{\s*(?:["“'\n]|\w+\s*:|$)|\[\s*(?:[{\n]|\[?"[^\]]|\]\s*$))/;
const XML_START = /^\s*<(?:\?xml|!|structure|[a-z][^]*(?:<\/\w+|\/)>\s*$)/;

/** Colour codes from a terminal, and the fences that come along with pasted code or maths. */
// eslint-disable-next-line no-control-regex -- An escape starts each colour code.
const WRAPPING = /\x1b\[[\d;]*m|^(?:```\w*|\$\$|\\[[\]])[ \t]*$/gm;
const CONTENT_LINE = /^(?![ \t]*(?:$|#+ |\/\/))/m;
// eslint-disable-next-line no-control-regex -- These are what tells binary data from text.
const CONTROL = /[\0-\x08\x0e-\x1f]/;

/** Reads a machine or a regular expression in any format, which it finds from the content. */
export function readContent(content: Uint8Array | string, options: ReadOptions = {}): FileReading {
  const plain = attempt(() => plainText(content));
  if (!plain.ok) return plain;
  const reading = readText(plain.text, options);
  return plain.guessed ? withEncodingDoubt(reading, options) : reading;
}

/** The text with the comments above it blanked, and the syntax that it begins in. */
export function codeOf(text: string): { code: string; syntax?: "json" | "xml" } {
  const start = Math.max(0, text.search(CONTENT_LINE));
  const code = text.slice(0, start).replace(/.+/g, "") + text.slice(start);
  if (JSON_START.test(code)) return { code, syntax: "json" };
  return XML_START.test(code) ? { code, syntax: "xml" } : { code };
}

function readText(text: string, options: ReadOptions): FileReading {
  const { code, syntax } = codeOf(text);
  if (syntax === "json") return attempt(() => readJson(code, options));
  if (syntax === "xml") return attempt(() => readJflap(code, options));
  const [first, second] = contentLines(text);
  if (!first) return attempt(() => refuse("The file has only comments and ruled lines.", 1));
  if (hasLatexTable(text) || isMoveList(text)) return readTable(text, options);
  if (!second) return attempt(() => readRegexLine(first.text, first.line, options));

  const table = readTable(text, options);
  // With no mark of a start state anywhere, advice on tables alone would mislead.
  if (table.ok || /[→⟶⇒>δ\t]/.test(text)) return table;
  const message = "This is not a table with → at its start state, nor a regex, which is one line.";
  return { ok: false, errors: [{ message, line: second.line }, ...table.errors.slice(0, 1)] };
}

export function plainText(content: Uint8Array | string): { text: string; guessed: boolean } {
  const isText = typeof content === "string";
  const binary = binaryKind(isText ? new TextEncoder().encode(content.slice(0, 20)) : content);
  if (binary) refuse(`This is ${binary}. ${WANTED}`);
  const decoded = isText ? { text: tidyText(content), guessed: false } : decodeWithDoubt(content);
  const text = decoded.text.replace(WRAPPING, "");
  if (text.trim() === "") refuse("The file is empty.");
  const control = text.search(CONTROL);
  if (control >= 0) {
    const line = lineFinder(text)(control);
    refuse(`This is not a text file: it has a control character. ${WANTED}`, line);
  }
  const opening = text.trimStart().slice(0, 1000);
  const isOurs =
    JSON_START.test(opening) ||
    opening.includes("<structure") ||
    hasLatexTable(text) ||
    isMoveList(text);
  const other = isOurs ? undefined : otherFormat(opening);
  if (other) refuse(`This is ${other}. ${WANTED}`);
  return { ...decoded, text };
}

/** The byte that is å in Windows-1252 is ε in Greek Windows. In a name that does no harm. */
function withEncodingDoubt(reading: FileReading, { alphabet = [] }: ReadOptions): FileReading {
  const guess = "The file is not UTF-8, so it was read as Windows-1252";
  if (!reading.ok) {
    const message = `${guess}. If its signs look wrong here, save it as UTF-8.`;
    return { ok: false, errors: [...reading.errors, { message }] };
  }
  const symbols = "machine" in reading ? reading.machine.alphabet : [...reading.regex];
  const doubtful = symbols.find((symbol) => symbol > "\x7f" && !alphabet.includes(symbol));
  if (doubtful === undefined) return reading;
  const message = `${guess}, in which it has "${doubtful}". If not, save it as UTF-8.`;
  return { ...reading, warnings: [...reading.warnings, { message }] };
}
