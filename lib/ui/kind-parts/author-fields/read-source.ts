import type { Dialect } from "../../../automata/notation";
import { parseRegex } from "../../../automata/regex/parse";
import { printRegex } from "../../../automata/regex/print";
import type { Source } from "../../../exercises/language/source";
import { readContent } from "../../../formats/read";
import { showRemark } from "../../../formats/reading";
import { adopt } from "../../machines/editor/files/adopt";

const MOST_BYTES = 1024 * 1024;

/** With no source, the remarks say why. */
export interface SourceReading {
  readonly source?: Source;
  readonly remarks: readonly string[];
}

/** A file of any format that Statecraft reads. A regex is rewritten in the problem's dialect. */
export async function readSource(
  file: Blob,
  dialect: Dialect,
  alphabet?: readonly string[],
): Promise<SourceReading> {
  if (file.size > MOST_BYTES) return { remarks: ["It is over the limit of 1 MB."] };
  const bytes = new Uint8Array(await file.arrayBuffer());
  const reading = readContent(bytes, { alphabet, dialect, unfinished: true });
  if (!reading.ok) return { remarks: reading.errors.map(showRemark) };
  const remarks = reading.warnings.map(showRemark);
  if ("machine" in reading) {
    const source = adopt(reading.machine, { machine: reading.machine, fixedAlphabet: false });
    return "error" in source ? { remarks: [source.error] } : { source, remarks };
  }
  const parsed = parseRegex(reading.regex, { dialect: reading.dialect, alphabet });
  const foreign = parsed.ok && reading.dialect !== dialect;
  const regex = foreign ? printRegex(parsed.regex, { dialect }) : reading.regex;
  return { source: { regex }, remarks };
}
