import { binaryKind } from "../binary";
import { overSizeLimit } from "../limits";
import { decodeText, startsWith } from "../text";
import { readDelimited } from "./delimited";
import { findHeader } from "./headings";
import { SheetError, type Sheet } from "./sheet";
import { readXlsx } from "./xlsx";

const EMPTY = "The file is empty.";
const SAVE_AGAIN = "Save the list as XLSX or CSV.";

function isWorkbook(bytes: Uint8Array): boolean {
  return startsWith(bytes, [0x50, 0x4b, 3, 4]);
}

/** The first sheet that has headings of people, or else the first. */
async function readBestSheet(bytes: Uint8Array): Promise<Sheet> {
  const sheets = await readXlsx(bytes);
  const best = sheets.find(({ rows }) => findHeader(rows)) ?? sheets[0];
  if (!best) throw new SheetError(EMPTY);
  const otherSheets = sheets.filter((sheet) => sheet !== best).map(({ name }) => name);
  return { rows: best.rows, savedAs: { type: "xlsx", sheetName: best.name, otherSheets } };
}

function requireText(bytes: Uint8Array): void {
  const kind = binaryKind(bytes);
  if (kind === "an Office document") {
    throw new SheetError(
      `This is an Office file of the old kind (.xls), or one with a password. ${SAVE_AGAIN}`,
    );
  }
  if (kind) throw new SheetError(`This is ${kind}, not a spreadsheet. ${SAVE_AGAIN}`);
  const opening = decodeText(bytes.subarray(0, 2000));
  if (/^\s*<(?:!doctype|html|\?xml|table)\b/i.test(opening)) {
    throw new SheetError(`This is a web page or XML, not a spreadsheet. ${SAVE_AGAIN}`);
  }
  if (opening.split("\0").length > 3)
    throw new SheetError(`This is not a spreadsheet. ${SAVE_AGAIN}`);
}

/** Reads CSV, TSV or XLSX, told apart by content. It may take seconds, so run it in a thread. */
export async function readSheet(bytes: Uint8Array): Promise<Sheet> {
  const refusal = overSizeLimit(bytes.length);
  if (refusal) throw new SheetError(refusal, "too-large");
  if (isWorkbook(bytes)) return readBestSheet(bytes);
  requireText(bytes);
  const sheet = readDelimited(bytes);
  if (sheet.rows.length === 0) throw new SheetError(EMPTY);
  return sheet;
}
