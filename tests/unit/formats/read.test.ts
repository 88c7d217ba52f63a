import { describe, expect, test } from "vitest";
import { readContent } from "@/lib/formats/read";
import { decodeText } from "@/lib/formats/text";
import { readMachine } from "@/lib/index";
import { bruteLanguage } from "@/tests/support/brute-force";
import { SAMPLES } from "./samples";
import { errorsOf, warningsOf } from "./support";

const utf16 = (text: string) => Buffer.from(text, "utf16le");
const SAVINGS: Record<string, (text: string) => Uint8Array> = {
  "UTF-8": (text) => Buffer.from(text),
  "UTF-8 with a BOM and CRLF": (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "old Mac line ends": (text) => Buffer.from(text.replaceAll("\n", "\r")),
  "UTF-16LE": (text) => utf16(`\ufeff${text}`),
  "UTF-16BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16LE with no BOM": utf16,
  "UTF-16BE with no BOM": (text) => utf16(text).swap16(),
  "UTF-32": (text) =>
    new Uint8Array(Uint32Array.from(`\ufeff${text}`, (c) => c.codePointAt(0)).buffer),
  "Windows-1252": (text) => Buffer.from(text, "latin1"),
  "a snippet with a comment": (text) => Buffer.from(`// Question 1\n\`\`\`\n${text}\n\`\`\`\n`),
  "coloured terminal output": (text) => Buffer.from(`\x1b[1;32m${text}\x1b[0m`),
  "blank lines and Ctrl-Z": (text) => Buffer.from(`\n \n${text}\n\n\x1a`),
};

describe.each(Object.entries(SAMPLES))("%s", (format, text) => {
  test.each(Object.entries(SAVINGS))("saved as %s", (_, save) => {
    const reading = readContent(save(text), { alphabet: ["é"] });
    expect(reading).toMatchObject({ ok: true, format, warnings: [] });
    expect(bruteLanguage(readMachine(save(text)), 3)).toEqual(["é"]);
  });
});

test("Windows-1252 is not Latin-1", () => {
  expect(decodeText(Uint8Array.of(0x30, 0x85, 0x39, 0x96, 0x80))).toBe("0…9–€");
});

test("a guess at the encoding is told where it could matter", () => {
  const read = (text: string) => readContent(Buffer.from(text, "latin1"));
  expect(warningsOf(read("a*+\xe5"))).toMatch(/Windows-1252.*"å"/);
  expect(warningsOf(read("Q a\n->*\xe9 \xe9"))).toBe("");
  expect(errorsOf(read("Q a\n\xa1\xfap p"))).toMatch(/save it as UTF-8/);
});

test("ranges cannot blow a small file up without limit", () => {
  const rows = Array.from({ length: 4000 }, (_, row) => `→q${row} x`);
  expect(errorsOf(readContent(`δ 一-仿\n${rows.join("\n")}`))).toMatch(/limit of 1,000,000/);
});

test("XML may declare another legacy encoding", () => {
  const xml = Buffer.from('<?xml version="1.0" encoding="windows-1251"?>\xe0', "latin1");
  expect(decodeText(xml)).toMatch(/>а$/);
});

test.each([
  ["", /empty/],
  [" \n\t\n", /empty/],
  ["%PDF-1.7 abc", /a PDF/],
  [Buffer.from("\x89PNG\r\n\x1a\nabc", "latin1"), /an image/],
  [Buffer.from("\xff\xd8\xff\xe0abc", "latin1"), /an image/],
  ["PK\x03\x04abc", /ZIP/],
  ["{\\rtf1\\ansi (0+1)*}", /rich-text/],
  ["ab\0\x01\x02cd", /not a text file/],
  ['<svg xmlns="http://www.w3.org/2000/svg"/>', /SVG/],
  ["<!DOCTYPE html><p>a*</p>", /web page/],
  ["<a><b/></a>", /not a JFLAP file/],
  ["digraph { a -> b }", /DOT/],
  ["\\begin{tikzpicture}", /LaTeX/],
  ["title: Ends with 01\nkind: construct", /problem file/],
  ["I could not finish this one", /sentence/],
  ["Sorry, see my email (sent on Monday).", /sentence/],
  ["see attached", /sentence/],
  ["我不会做这道题。", /sentence/],
  ["Dear professor\nMy answer is below\nThanks", /not a table/],
  ["https://example.edu/answer", /link/],
  ["L = (0+1)*01", /equation/],
  ["δ 0 1", /row of a table/],
  ["state,0,1", /row of a table/],
  ["→q0 q1 q0", /row of a table/],
  ["| a | b |", /row of a table/],
  ["0 1\nq0 q1 q0\nq1 q0", /^Line 2: This is not a table/],
  ["(0+1)*\n01", /one line/],
  ['{"states": ["a"', /^Line 1: The JSON is broken/],
  ["{states: 1}", /JSON is broken/],
  ["{", /JSON is broken/],
  ["[]", /not a machine/],
  ['["a", "b"]', /not a machine/],
  ['{"name": "x"}', /not a machine/],
  ["\n\n(0+1", /^Line 3: At character 1: /],
])("%j is not taken for a regex", (content, expected) => {
  expect(errorsOf(readContent(content))).toMatch(expected);
});

test.each([
  ["(0 + 1)* 01", {}],
  ["(ab + ba)* aa bb", {}],
  ["(if + then + else)*", {}],
  ["\\epsilon + \\lambda a", {}],
  ["[a-z]+(,[a-z]{2,3})*", { dialect: "posix" }],
  ["[01]", { dialect: "posix" }],
  ["0,1", { alphabet: ["0", "1", ","] }],
  ["abc def", { alphabet: [..."abcdef"] }],
  ["<a>*", {}],
  ["a*\\ ", {}],
])("%j is a regex", (regex, options) => {
  const reading = readContent(`# Question 1\n${regex}\n`, options);
  expect(reading).toMatchObject({ ok: true, format: "regex", regex, warnings: [] });
});

test.each(["$$\n(0+1)^*\n$$", "\\[\n(0+1)^*\n\\]", "Answer: (0+1)*"])(
  "%j is an expression",
  (text) => {
    expect(bruteLanguage(readMachine(text, { alphabet: ["0", "1"] }), 1)).toEqual(["", "0", "1"]);
  },
);

test.each(["TODO", "{}"])("%s is read as a regex only with a warning", (text) => {
  expect(warningsOf(readContent(text))).toMatch(/is read as/);
});

test("Σ needs the alphabet", () => {
  expect(errorsOf(readContent("Σ*"))).toMatch(/alphabet/);
  expect(readContent("Σ*", { alphabet: ["a"] })).toMatchObject({ regex: "Σ*" });
});
