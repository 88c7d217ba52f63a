// The files in tests/fixtures/as-typed are modelled on public homework and on LMS downloads.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { expect, test } from "vitest";
import { readContent } from "@/lib/formats/read";
import { readRoster } from "@/lib/formats/sheets/roster";
import { compare, fromRegex, readMachine } from "@/lib/index";
import { planRoster } from "@/lib/policy/roster/plan";
import { errorsOf, warningsOf } from "../formats/support";
import { commandIn, jsonLines } from "./support";

const path = (name: string) => resolve("tests/fixtures/as-typed", name);
const bytes = (name: string) => readFileSync(path(name));
const { run } = commandIn({ "stray.txt": "(x+y)*yx;" });

async function grade(key: string, ...files: string[]) {
  const ran = await run("grade", "--key", key, ...files.map(path), "--json");
  return { ...ran, lines: jsonLines(ran.stdout) };
}

test("each LMS's download gives each mark to its student", async () => {
  const canvas = [
    ["quillmara", "7101", true],
    ["vanetomas", "7102", false],
  ];
  const downloads = {
    "2031-32 - Theory - Sheet 2/submissions.zip": canvas,
    "cs_240_2031_sheet2.zip": canvas,
    "canvas-digits.zip": [
      ["quill_mara", "7102", true],
      ["team3", "7101", true],
    ],
    "blackboard-underscore.zip": [
      ["m_quill", undefined, true],
      ["t_quill", undefined, false],
    ],
    "blackboard-dutch.zip": [["iroke", undefined, true]],
    "gradescope-export.zip": [["Mara Quill", "00412345", true]],
    "lms-text-entry.zip": [
      ["Mara Quill", "7101", true],
      ["vanetomas", "7102", true],
    ],
  };
  const { lines, code } = await grade("re:(x+y)*yx", ...Object.keys(downloads));
  expect(lines.map(({ student, lmsId, correct }) => [student, lmsId, correct])).toEqual(
    Object.values(downloads).flat(),
  );
  expect(code).toBe(0);
});

test("an answer over a limit gets no score, and the rest are graded", async () => {
  const files = ["over-limit-scores-zero.txt", "numbered-answer.txt"];
  const { lines, code } = await grade("re:(0+1)*10", ...files);
  expect(lines).toMatchObject([
    { status: "limit", correct: null, score: null },
    { status: "graded", warnings: [expect.stringMatching(/"1\." .* numbers the question/)] },
  ]);
  expect(code).toBe(3);
});

test.each([
  [path("key-with-U.txt"), /warning: .*"U" is read as a symbol/],
  [path("key-with-U.yaml"), /warning: Line 6: .*"U" is read as a symbol/],
  ["stray.txt", /warning: ";" is read as a symbol, but looks like a slip/],
])("grade warns of the stray symbol in a key (%#)", async (key, warning) => {
  expect((await grade(key, "right-answer.txt")).stderr).toMatch(warning);
});

test("check warns of a stray symbol, and says that a file is not UTF-8", async () => {
  const files = ["key-with-U.yaml", "problem-gbk.yaml"].map(path);
  const { stdout, stderr } = await run("check", ...files);
  expect(stderr).toMatch(/key-with-U\.yaml:6: warning: .*"U"/);
  expect(stdout).toMatch(/key-with-U\.yaml: ok/);
  expect(stdout).toMatch(/problem-gbk\.yaml:9: The file is not UTF-8/);
});

test.each([
  ["plus-after-bar.txt", "xy", /"\+" is read as union.* one or more/],
  ["plus-after-cup.txt", "xy", /"\+" is read as union.* one or more/],
  ["lettered-answer.txt", "ab", /"\(b\)" .* numbers the question/],
])("%s has two readings, and is told so", (name, alphabet, warning) => {
  expect(warningsOf(readContent(bytes(name), { alphabet: [...alphabet] }))).toMatch(warning);
});

function expectLanguage(name: string, regex: string, options = {}) {
  expect(compare(readMachine(bytes(name), options), fromRegex(regex))).toEqual({ equal: true });
}

test.each([
  ["re-U.txt", "(x+y)*yx", "U"],
  ["re-dollars.txt", "(x+yy)*", "$"],
  ["re-backticks.txt", "xy*", "`"],
  ["re-markdown-star.txt", "xy*+yx*", "\\*"],
  ["re-math-italic.txt", "(x+y)*y", "𝑥"],
  ["re-pdf-ring.txt", "(x+y)y*", "◦"],
  ["re-epsilon-word.txt", "(x+ε)y*", "epsilon"],
  ["table-math-italic.txt", "(x+y)*x", "𝑥"],
  ["table-capital-epsilon.csv", "0*1*", "Ε"],
])("%s is %s over its alphabet, and a warning names %s", (name, regex, odd) => {
  const { alphabet } = fromRegex(regex);
  expectLanguage(name, regex, { alphabet });
  for (const options of [{}, { alphabet }]) {
    expect(warningsOf(readContent(bytes(name), options))).toContain(`"${odd}" is read as`);
  }
});

test("re-latex.txt is read", () => {
  expectLanguage("re-latex.txt", "(x+ε)y*(x+y)", { alphabet: ["x", "y"] });
});

test.each([
  ["table-word-marks.md", "(x+y)*x"],
  ["table-input-equals.md", "(x+y)*x"],
  ["table-star-in-cell.md", "(x+y)*x"],
  ["table-legend-below.md", "(x+y)*x"],
  ["table-paren-accepting.md", "(x+y)*x"],
  ["table-remarks-column.csv", "(x+y)*x"],
  ["latex-array.tex", "(x+y)*x"],
  ["delta-list.txt", "xy*"],
])("%s is %s", (name, regex) => expectLanguage(name, regex));

test.each([
  ["automata-lib-python.txt", "automata-lib"],
  ["automata-lib-repr.txt", "automata-lib"],
  ["mermaid.md", "Mermaid"],
])("%s is refused by its name", (name, format) => {
  expect(errorsOf(readContent(bytes(name)))).toMatch(new RegExp(`^This is [^.]*${format}`));
});

test.each([
  ["roster-status-dropped.csv", "not-enrolled", [3, 4]],
  ["roster-reader-role.csv", "not-a-student", [3]],
])("%s adds only the student", async (name, code, lines) => {
  const { value } = await readRoster({ bytes: bytes(name) });
  expect(planRoster(value.rows, [])).toMatchObject({
    add: [{ name: "Mara Quill" }],
    notes: [{ code, lines }],
  });
});
