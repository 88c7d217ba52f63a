import { stringify } from "csv-stringify/sync";
import iconv from "iconv-lite";
import { encodeWestern } from "../text";
import type { SavedAsText, Sheet } from "./sheet";

const PLAIN_CSV: SavedAsText = {
  type: "text",
  encoding: "utf-8",
  bom: false,
  separator: ",",
  lineEnd: "\r\n",
};

/** In the encoding and with the separator that a sheet came in. A workbook becomes plain CSV. */
export function writeSheet(
  rows: readonly (readonly string[])[],
  savedAs: Sheet["savedAs"],
  { quoted }: { quoted: boolean },
): Buffer {
  const { encoding, bom, separator, lineEnd } = savedAs.type === "text" ? savedAs : PLAIN_CSV;
  const text = stringify([...rows], {
    delimiter: separator,
    record_delimiter: lineEnd,
    quoted,
    quoted_empty: quoted || undefined,
    quoted_match: /[\r\n]/,
  });
  if (encoding === "windows-1252") return Buffer.from(encodeWestern(text));
  return iconv.encode(text, encoding, { addBOM: bom });
}
