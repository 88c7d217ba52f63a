import { expect, test } from "vitest";
import { commandIn, jsonLines } from "./support";

const head = "format: 1\ntitle: Case\nstatement: See the task.\n";
const { run } = commandIn({
  "words.yaml": `${head}kind: words\ngiven: {regex: (0+1)*01}\nwords: [01, 10, 001, 011, ε, 101]\n`,
  "words/1.json": { answer: { choices: [true, false, true, false, false, true] } },
  "words/2.json": { answer: { choices: [true, true, true, false, false, true] } },
  "words/3.json": { answer: { regex: "0" } },
  "words/4.txt": "yes, no",
  "regex.yaml": `${head}kind: construct
preset: describe
answer: regex
key: {regex: (0+1)*01}
knownMistakes: [{language: {regex: Σ*1}, comment: Two symbols count., score: 0.1}]`,
  "regex/1.json": { answer: { regex: "Σ*01" } },
  "regex/2.txt": "(0+1)*1",
  "regex/3.json": { answer: null },
  "written.yaml": `${head}kind: written\nmodelAnswer: So.\nrubric: [{title: Proof, points: 1}]\n`,
  "proof.json": { answer: { text: "By induction." } },
});

test("grades the API's answers by a problem of any kind", async () => {
  const { code, stdout } = await run("grade", "--key", "words.yaml", "words", "--json");
  expect(code).toBe(0);
  expect(jsonLines(stdout)).toMatchObject([
    { status: "graded", correct: true, score: 1, problems: [] },
    { status: "graded", score: 0.5, witness: "10", summary: expect.stringContaining("`10`") },
    { status: "invalid", score: 0 },
    { status: "invalid", problems: [{ code: "bad-file" }] },
  ]);
});

test("takes them beside a kind's own formats, and gives the comment on a known mistake", async () => {
  const { stdout } = await run("grade", "--key", "regex.yaml", "regex", "--json");
  expect(jsonLines(stdout)).toMatchObject([
    { correct: true },
    { score: 0.1, comment: "Two symbols count." },
    { status: "invalid" },
  ]);
});

test("gives no zero where a person has to mark", async () => {
  const { stdout } = await run("grade", "--key", "written.yaml", "proof.json", "--json");
  expect(jsonLines(stdout)).toMatchObject([{ status: "pending", correct: null, score: null }]);
});
