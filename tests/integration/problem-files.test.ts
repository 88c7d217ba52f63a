import { readFile } from "node:fs/promises";
import { strToU8, zipSync } from "fflate";
import { expect, test } from "vitest";
import { addProblems } from "@/lib/server/assignments/add-problems";
import { exportProblems } from "@/lib/server/problems/export-problems";
import { importProblems } from "@/lib/server/assignments/import-problems";
import { openWork } from "@/lib/server/problems/open-work";
import { getProblemHistory } from "@/lib/server/problems/problem-history";
import { saveProblem } from "@/lib/server/assignments/save-problem";
import { openProblems } from "@/lib/server/work/practice/open-problems";
import { builtInProblems } from "@/lib/server/problems/library";
import { newCourse } from "@/tests/support/course";

const GOOD = `format: 1
title: Só a
kind: construct
statement: Accept the words of \`a\`s.
preset: describe
alphabet: [a, b]
key: { regex: a* }
`;

async function desk() {
  const course = await newCourse();
  const call = (service, ...rest) => service(course.instructor, course.courseId, ...rest);
  const upload = (name, bytes) =>
    call(importProblems, { name, read: async () => Buffer.from(bytes) });
  return { ...course, call, upload };
}

const zipOf = (files) =>
  zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));

test("each file of a ZIP has its own outcome, and errors name the file and the line", async () => {
  const { upload, call } = await desk();
  const zip = zipOf({
    "week 1/good.yaml": GOOD,
    "week 1/wrong.yml": `${GOOD}examples:\n  accept: [b]\n`,
    "week 2/typo.yaml": GOOD.replace("key:", "kee:"),
    "week 2/vast.yaml": `#${" ".repeat(1024 * 1024)}`,
    "__MACOSX/._good.yaml": "junk",
    "notes.txt": "not a problem",
  });
  const outcomes = await upload("all.zip", zip);
  expect(outcomes).toMatchObject([
    { file: "all.zip/week 1/good.yaml", status: "added", title: "Só a", errors: [] },
    { file: "all.zip/week 1/wrong.yml", status: "draft", errors: [{ line: 9 }] },
    { file: "all.zip/week 2/typo.yaml", status: "refused", errors: [{ line: 7 }] },
    { status: "refused", errors: [{ message: expect.stringContaining("limit of 1 MB") }] },
  ]);
  const [good, wrong] = outcomes;
  expect((await call(openWork, wrong.problemId)).start.problem.spec.examples.accept).toEqual(["b"]);
  expect((await upload("all.zip", zip)).slice(0, 2)).toEqual([
    { ...good, status: "already-here" },
    wrong,
  ]);
  expect((await call(exportProblems, [good.problemId])).name).toBe("so-a.yaml");
});

test("a machine that names states which it lacks cannot be opened in the editor, so it is refused", async () => {
  const machine =
    "{ alphabet: [a], states: [p], start: [p], accept: [z], transitions: [[p, a, q]] }";
  const text = GOOD.replace("regex: a*", `machine: ${machine}`);
  const [outcome] = await (await desk()).upload("a.yaml", text);
  expect(outcome).toMatchObject({ status: "refused", errors: [{ line: 7 }, { line: 7 }] });
});

test("an archive that is damaged, empty or over a limit is refused by name", async () => {
  const { upload } = await desk();
  const many = Array.from({ length: 1001 }, (_, i) => [`${i}.yaml`, ""]);
  const claimed = Buffer.from(zipOf(Object.fromEntries(many.slice(0, 6))));
  for (let at = 0; (at = claimed.indexOf("PK\x01\x02", at + 1)) > 0;)
    claimed.writeUInt32LE(19 << 20, at + 24);
  for (const [bytes, message] of [
    [zipOf({ "a.yaml": GOOD }).subarray(0, 60), "damaged or cut short"],
    [zipOf({ "a.jff": "" }), "no .yaml file"],
    [zipOf(Object.fromEntries(many)), "at most 1,000"],
    [claimed, "limit of 100 MB"],
  ]) {
    await expect(upload("a.zip", bytes)).rejects.toThrow(message);
  }
});

test("a copy of a built-in problem leaves public practice, even edited, exported and imported", async () => {
  const [first, second] = [await desk(), await desk()];
  const { file } = (await builtInProblems()).find(({ slug }) => slug === "decimals");
  const [{ problemId }] = await first.upload("mine.yaml", await readFile(`problems/${file}`));
  const { problem } = (await first.call(openWork, problemId)).start;
  const edited = { ...problem, title: "Ours", spec: { ...problem.spec, cap: 0.5 }, basedOn: 1 };
  await first.call(saveProblem, problemId, edited);

  const { name, bytes } = await first.call(exportProblems, []);
  const imported = await second.upload(name, bytes);
  expect(imported).toMatchObject([
    { file: "problems.zip/001-ends-with-01.yaml" },
    { title: "Ours", status: "added" },
  ]);
  const copy = imported[1].problemId;
  expect((await second.call(getProblemHistory, copy)).librarySlug).toBe("decimals");
  expect((await second.call(openWork, copy)).start.problem).toEqual(
    (await first.call(openWork, problemId)).start.problem,
  );

  const isPublic = async () => (await openProblems()).some(({ slug }) => slug === "decimals");
  expect(await isPublic()).toBe(true);
  await second.call(addProblems, second.assignmentId, { problems: [copy], points: 1 });
  expect(await isPublic()).toBe(false);
});
