import { zipSync } from "fflate";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { readSheet } from "@/lib/formats/sheets/read";
import { classCsv, gradebookFile, workbook } from "@/tests/support/sheets";

const read = (content) => readSheet(Buffer.from(content));
const cellsOf = async (content) => (await read(content)).rows.map(({ cells }) => cells);

test.each([
  ["canvas-export.csv", { encoding: "utf-8", bom: false, separator: "," }],
  ["canvas-export-semicolon-bom.csv", { encoding: "utf-8", bom: true, separator: ";" }],
  ["blackboard-export-utf16.xls", { encoding: "utf-16le", bom: true, separator: "\t" }],
])("it tells how %s was saved", async (name, savedAs) => {
  expect((await read(gradebookFile(name))).savedAs).toMatchObject(savedAs);
});

test.each(["\n", "\r\n", "\r"])(
  "it tells the line end %j and a legacy encoding",
  async (lineEnd) => {
    const { rows, savedAs } = await read(
      iconv.encode(`a;b${lineEnd}Šárka;007${lineEnd}`, "win1252"),
    );
    expect(savedAs).toMatchObject({ encoding: "windows-1252", lineEnd });
    expect(rows[1]).toEqual({ line: 2, cells: ["Šárka", "007"] });
  },
);

test("rows keep the lines of the file, past blank rows and cells of several lines", async () => {
  const { rows } = await read('sep=;\na;b\n\n;\n"x\ny";1\nz;2\n');
  expect(rows.map(({ line }) => line)).toEqual([2, 5, 7]);
});

test("quotes are read as people type them", async () => {
  expect(await cellsOf('a, b\nJo "Ace" Doe, "x, y"\n')).toEqual([
    ["a", "b"],
    ['Jo "Ace" Doe', "x, y"],
  ]);
});

test("a workbook keeps leading zeros, in text and in a number's format", async () => {
  const row = ["00123456", { padded: 123457 }, 123458, 8.300000000000001];
  expect(await cellsOf(workbook({ One: [row] }))).toEqual([
    ["00123456", "00123457", "123458", "8.3"],
  ]);
});

test("of several sheets, the one with people is read", async () => {
  const sheets = { Empty: [], Cover: [["Autumn"]], Class: [[], ["Email"], ["a@example.edu"]] };
  const { rows, savedAs } = await read(workbook(sheets));
  expect(savedAs).toEqual({ type: "xlsx", sheetName: "Class", otherSheets: ["Cover"] });
  expect(rows.map(({ line }) => line)).toEqual([2, 3]);
});

test.each([
  ["nothing", "", /empty/],
  ["blank rows", ",,\n,,\n", /empty/],
  ["an open quote", 'a,b\n\n"c,d\ne,f\n', /Line 3 opens a quotation mark/],
  ["a PDF", "%PDF-1.7", /a PDF, not a spreadsheet/],
  ["an old workbook", [0xd0, 0xcf, 0x11, 0xe0], /\.xls.*XLSX or CSV/],
  ["a sign-in page", "<!DOCTYPE html><p>Sign in", /web page/],
  ["another archive", zipSync({ "a.csv": new Uint8Array(1) }), /no Excel workbook/],
  ["half a workbook", workbook({ One: [["a"]] }).subarray(0, 300), /damaged/],
  ["a row far beyond Excel's", workbook({ One: '<row r="4000000000"/>' }), /damaged/],
])("%s is refused by name", async (_, content, message) => {
  await expect(read(content)).rejects.toMatchObject({
    code: "invalid",
    message: expect.stringMatching(message),
  });
});

const BOMB = workbook({ One: [["a"]] }, { "bomb.xml": new Uint8Array(101 * 2 ** 20) });

function bomb({ lies }) {
  const bytes = Buffer.from(BOMB);
  if (lies) bytes.writeUInt32LE(100, bytes.lastIndexOf("PK\x01\x02") + 24);
  return bytes;
}

const farCell = '<row r="20000"><c r="XFD20000"><v>1</v></c></row>';

test.each([
  ["20 MB", () => Buffer.alloc(20 * 2 ** 20 + 1, "a")],
  ["20,000 rows", () => classCsv(21_000)],
  ["20,000 rows", () => workbook({ One: Array(21_000).fill([1]) })],
  ["200,000 characters", () => ",".repeat(300_000) + "a"],
  ["100 MB", () => bomb({ lies: false })],
  ["100 MB", () => bomb({ lies: true })],
  ["10,000,000 cells", () => workbook({ One: farCell })],
])("the limit of %s is named", { timeout: 60_000 }, async (limit, make) => {
  await expect(read(make())).rejects.toMatchObject({
    code: "too-large",
    message: expect.stringContaining(limit),
  });
});
