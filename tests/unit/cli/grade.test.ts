import { parse } from "csv-parse/sync";
import { zipSync } from "fflate";
import { expect, test } from "vitest";
import { DEFAULT_NOTATION } from "@/lib/automata/notation";
import { gradeAnswer } from "@/lib/exercises/grade";
import { textbookMachine } from "@/tests/support/cases";
import { jflap, TWO_STATES } from "../formats/samples";
import { commandIn, jsonLines } from "./support";

const nfa = textbookMachine("ends-with-01");
const dfa = textbookMachine("ends-with-01-dfa");
const slip = textbookMachine("ends-with-01-dfa-one-slip");
const json = (value: unknown) => Buffer.from(JSON.stringify(value));

const { run } = commandIn({
  "key.json": nfa,
  "problem.yaml": `format: 1
title: Ends with 01
statement: Convert it.
kind: construct
preset: convert
given:
  - machine: ${JSON.stringify(nfa)}
`,
  "in/1-right.json": dfa,
  "in/2-slip.json": slip,
  "in/3-nfa.json": nfa,
  "in/4-regex.txt": "(0+1)*01+ε",
  "in/5-pda.jff": jflap(TWO_STATES, "pda"),
  "in/10-scan.pdf": "%PDF-1.4",
  "in/.DS_Store": "\0",
  "lms.zip": zipSync({
    "Ana Ruiz_101_assignsubmission_file_/q1.json": json(dfa),
    "=cmd()_102_assignsubmission_file_/q1.json": json(slip),
    "Li Wei_103_assignsubmission_file_/q1.txt": Buffer.from("(0+1)*01+ε"),
  }),
  "blow-up.txt": "(0+1)*1(0+1)^24+(0+1)*0(0+1)^24+(0+1+ε)^24",
});

test("grades a folder with the site's grader, and names each bad file", async () => {
  const { code, stdout } = await run("grade", "--key", "key.json", "in", "--as", "dfa", "--json");
  const site = gradeAnswer({
    kind: "construct",
    spec: { preset: "describe", answer: "dfa", key: { machine: nfa } },
    answer: { machine: slip },
    notation: DEFAULT_NOTATION,
  });
  const invalid = (file: string, message: RegExp) => ({
    file: `in/${file}`,
    status: "invalid",
    correct: false,
    score: 0,
    witness: null,
    shouldAccept: null,
    problems: [expect.objectContaining({ message: expect.stringMatching(message) })],
  });
  const graded = { status: "graded", witness: null, shouldAccept: null, problems: [] };
  expect(jsonLines(stdout)).toEqual([
    { ...graded, file: "in/1-right.json", correct: true, score: 1 },
    {
      ...graded,
      file: "in/2-slip.json",
      correct: false,
      score: site.status === "graded" && site.mark.score,
      witness: "011",
      shouldAccept: false,
    },
    invalid("3-nfa.json", /two moves/),
    invalid("4-regex.txt", /regular expression/),
    invalid("5-pda.jff", /type pda/),
    invalid("10-scan.pdf", /a PDF/),
  ]);
  expect(code).toBe(0);
});

test("without --as any form will do, and a file that cannot be opened gets no zero", async () => {
  const { code, stdout } = await run("grade", "--key", "re:(0+1)*01", "none.jff", "in");
  expect(stdout).toMatch(/none\.jff +not graded +There is no such file/);
  expect(stdout).toMatch(/3-nfa\.json +correct +100%/);
  expect(stdout).toMatch(/4-regex\.txt +wrong +\d+% +Accepts the empty word ε/);
  expect(stdout).toMatch(/7 files: 2 correct, 2 wrong, 2 invalid, 1 not graded/);
  expect(code).toBe(2);
});

test("an LMS's ZIP becomes a spreadsheet in which no name is a formula", async () => {
  const { stdout } = await run("grade", "--key", "key.json", "lms.zip", "--csv");
  expect(parse(stdout, { columns: true })).toMatchObject([
    { student: "'=cmd()", lmsId: "102", witness: "011", score: expect.stringMatching(/^0\.\d+$/) },
    { file: "lms.zip/Ana Ruiz_101_assignsubmission_file_/q1.json", correct: "true", score: "1" },
    { student: "Li Wei", witness: "ε", shouldAccept: "false" },
  ]);
});

test("a problem file brings its rules: handing back the given is invalid", async () => {
  const files = ["in/1-right.json", "in/3-nfa.json"];
  const [right, given] = jsonLines(
    (await run("grade", "--key", "problem.yaml", ...files, "--json")).stdout,
  );
  expect(right.correct).toBe(true);
  expect(given.problems.map(({ code }) => code)).toContain("given");
});

test("past the budget there is no score", async () => {
  const { code, stdout } = await run("grade", "--key", "re:(0+1)*", "blow-up.txt", "--json");
  expect(jsonLines(stdout)).toMatchObject([{ status: "limit", correct: null, score: null }]);
  expect(code).toBe(3);
});

test.each([
  ["in/5-pda.jff", /^in\/5-pda\.jff: Line 2: /],
  ["problem.yaml", /Leave out --as/],
])("the key %s stops everything", async (key, stderr) => {
  expect(await run("grade", "--key", key, "in", "--as", "regex")).toEqual({
    code: 2,
    stdout: "",
    stderr: expect.stringMatching(stderr),
  });
});
