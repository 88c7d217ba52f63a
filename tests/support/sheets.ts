import { readFileSync } from "node:fs";
import { strToU8, zipSync } from "fflate";

export const gradebookPath = (name) => `tests/fixtures/gradebooks/${name}`;
export const gradebookFile = (name) => readFileSync(gradebookPath(name));

const escaped = (text) => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");

/** A string is text, a number is a number, and `{ padded }` is a number shown with eight digits. */
function cellXml(cell, address) {
  if (typeof cell === "number") return `<c r="${address}"><v>${cell}</v></c>`;
  if (cell.padded) return `<c r="${address}" s="1"><v>${cell.padded}</v></c>`;
  return `<c r="${address}" t="inlineStr"><is><t xml:space="preserve">${escaped(cell)}</t></is></c>`;
}

function rowXml(cells, index) {
  const xml = cells.map((cell, at) => cellXml(cell, `${String.fromCharCode(65 + at)}${index + 1}`));
  return `<row r="${index + 1}">${xml.join("")}</row>`;
}

/** Each sheet is given as rows, or as the XML of its rows. */
export function workbook(sheets, moreParts = {}) {
  const entries = Object.entries(sheets);
  const type = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  const listed = entries.map(
    ([name], at) => `<sheet name="${name}" sheetId="${at + 1}" r:id="s${at}"/>`,
  );
  const related = entries.map(
    (_, at) => `<Relationship Id="s${at}" Type="${type}/worksheet" Target="worksheets/${at}.xml"/>`,
  );
  const parts = {
    "xl/workbook.xml": `<workbook xmlns:r="${type}"><sheets>${listed.join("")}</sheets></workbook>`,
    "xl/_rels/workbook.xml.rels": `<Relationships>${related.join("")}</Relationships>`,
    "xl/styles.xml": `<styleSheet><numFmts><numFmt numFmtId="164" formatCode="00000000"/></numFmts><cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs></styleSheet>`,
  };
  entries.forEach(([, rows], at) => {
    const xml = typeof rows === "string" ? rows : rows.map(rowXml).join("");
    parts[`xl/worksheets/${at}.xml`] = `<worksheet><sheetData>${xml}</sheetData></worksheet>`;
  });
  const packed = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return Buffer.from(zipSync({ ...Object.fromEntries(packed), ...moreParts }, { level: 1 }));
}

export function classCsv(size, section = "A") {
  const rows = Array.from(
    { length: size },
    (_, at) => `Student ${at},s${at}@example.edu,${String(at).padStart(8, "0")},${section}`,
  );
  return ["Name,Email,Student ID,Section", ...rows].join("\n");
}
