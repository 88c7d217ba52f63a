import { expect, test } from "vitest";
import { addProblems } from "@/lib/server/assignments/add-problems";
import {
  listItems,
  moveItem,
  removeItem,
  setItemPoints,
} from "@/lib/server/assignments/assignment-items";
import { deleteProblem } from "@/lib/server/problems/delete-problem";
import { duplicateProblem } from "@/lib/server/problems/duplicate-problem";
import { inspectWork } from "@/lib/server/problems/inspect-work";
import { listProblems } from "@/lib/server/problems/list-problems";
import { openWork } from "@/lib/server/problems/open-work";
import {
  getProblemDraft,
  newProblemId,
  saveProblemDraft,
} from "@/lib/server/problems/problem-drafts";
import { getProblemHistory } from "@/lib/server/problems/problem-history";
import { saveProblem } from "@/lib/server/assignments/save-problem";
import { getTrial, gradeTrial } from "@/lib/server/work/practice/trial";
import { db } from "@/lib/server/base/db";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, enrol, newCourse, RIGHT } from "@/tests/support/course";

const EVEN = {
  title: "Even length",
  statement: "Accept the words of even length.",
  kind: "construct",
  spec: { preset: "describe", answer: "regex", key: { regex: "((a+b)(a+b))*" } },
};
const BROKEN = { ...EVEN, spec: { ...EVEN.spec, examples: { accept: ["a"] } } };

/** `call(service, ...)` calls it as the instructor, on the course. */
async function desk(options) {
  const course = await newCourse(options);
  const call = (service, ...rest) => service(course.instructor, course.courseId, ...rest);
  const items = () => call(listItems, course.assignmentId);
  const [{ problemId }] = await items();
  return { ...course, call, items, problemId };
}

const answer = (who, itemId) => submit(who, itemId, { answer: RIGHT, receivedAt: new Date() });
const draftOf = (problem, writer = "tab") => ({
  answer: { basedOn: 0, problem },
  lineage: [{ writer, sequence: 1 }],
});

test("a problem that fails its checks is kept as a draft, which no student can be given", async () => {
  const { call, items, courseId, assignmentId } = await desk();
  const id = newProblemId();
  const draft = draftOf({ ...BROKEN, title: "" });
  await call(saveProblemDraft, id, draft);
  expect((await call(openWork, id)).start).toEqual(draft.answer);
  expect(await call(saveProblemDraft, id, draftOf(EVEN, "other"))).toEqual({ rival: draft });
  expect(await getProblemDraft(await enrol(courseId, "instructor"), courseId, id)).toBeNull();

  const { issues } = await call(inspectWork, draft.answer.problem);
  expect(issues.map(({ path }) => path)).toEqual([["title"], ["examples", "accept", 0]]);
  for (const problem of [
    BROKEN,
    { ...EVEN, statement: "Of length {{n}}." },
    { ...EVEN, title: "\0" },
  ]) {
    const saving = call(saveProblem, id, { ...problem, basedOn: 0, assignmentId });
    await expect(saving).rejects.toMatchObject({ code: "invalid" });
  }
  for (const address of [id, `draft:${id}`]) {
    const adding = call(addProblems, assignmentId, { problems: [address], points: 1 });
    await expect(adding).rejects.toMatchObject({ code: "not-found" });
  }
  expect((await call(listProblems)).drafts).toMatchObject([{ problemId: id }]);

  for (let time = 0; time < 2; time++) {
    const saved = await call(saveProblem, id, { ...EVEN, basedOn: 0, assignmentId });
    expect(saved).toMatchObject({ status: "saved", number: 1 });
  }
  expect((await items()).map(({ title }) => title)).toEqual([CONVERSION.title, EVEN.title]);
  expect((await call(listProblems)).drafts).toEqual([]);
});

test("a draft can be tried, and no submission is stored", async () => {
  const { call, courseId } = await desk();
  const id = newProblemId();
  await call(saveProblemDraft, id, draftOf(EVEN));
  const trial = { address: `draft:${id}`, seed: 0 };
  expect(JSON.stringify(await call(getTrial, trial))).not.toContain("(a+b)");
  const wrong = await call(gradeTrial, trial, { answer: { regex: "(a+b)*" } });
  expect(wrong).toMatchObject({ correct: false, feedback: { witness: "a" } });
  expect(await call(gradeTrial, trial, { answer: { regex: "(ΣΣ)*" } })).toMatchObject({ score: 1 });
  expect(await db().submission.count({ where: { member: { courseId } } })).toBe(0);
});

test("a change to the rules reaches the items that no student has answered, and only those", async () => {
  const { call, items, problemId, assignmentId, itemId, student, instructor } = await desk();
  await call(addProblems, assignmentId, { problems: [problemId], points: 5 });
  const [, { id: freeId }] = await items();
  await answer(student, itemId);
  await answer(instructor, freeId);

  const [{ machine }] = CONVERSION.spec.given;
  const spec = { ...CONVERSION.spec, given: [{ machine: { ...machine, accept: machine.start } }] };
  const saved = await call(saveProblem, problemId, {
    ...CONVERSION,
    spec,
    title: "Mended",
    basedOn: 1,
  });
  expect(saved).toEqual({ status: "saved", number: 2, moved: 1, held: [{ itemId }] });
  expect((await getItem(student, itemId)).title).toBe(CONVERSION.title);
  expect((await getItem(student, freeId)).title).toBe("Mended");
  expect((await items()).map(({ outdated }) => outdated)).toEqual([true, false]);
  const trail = await db().auditEntry.findMany({
    where: { action: "item.revise", subjectId: { in: [itemId, freeId] } },
  });
  expect(trail).toMatchObject([{ subjectId: freeId, actorId: instructor.id }]);
  expect((await call(getProblemHistory, problemId)).revisions).toMatchObject([
    { number: 2, changed: ["title", "statement", "given"] },
    { number: 1, changed: [] },
  ]);
  const back = (await call(openWork, problemId, { from: "1" })).start;
  expect(back).toMatchObject({ basedOn: 2, problem: { title: CONVERSION.title } });
});

test("of two authors who save at once, one is told of the other", async () => {
  const { courseId, problemId, instructor, call } = await desk();
  const authors = [instructor, await enrol(courseId, "instructor")];
  const saves = await Promise.all(
    authors.map((author) =>
      saveProblem(author, courseId, problemId, { ...CONVERSION, title: author.name, basedOn: 1 }),
    ),
  );
  const winner = authors[saves.findIndex(({ status }) => status === "saved")];
  expect(saves).toContainEqual({ status: "overtaken", number: 2, author: winner.name });
  expect((await call(getTrial, { address: problemId, seed: 0 })).title).toBe(winner.name);

  const claims = { ...EVEN, kind: "claims", spec: { claims: ["a = a", "a = b"] }, basedOn: 2 };
  await expect(call(saveProblem, problemId, claims)).rejects.toThrow("keeps its kind");
});

test("items are added in order, moved, repriced and removed, but never with submissions", async () => {
  const { call, items, assignmentId, itemId, problemId, student } = await desk();
  const problems = ["library:decimals", "library:ends-with-01", "library:decimals"];
  await call(addProblems, assignmentId, { problems, points: 2.5 });
  const [, a, b, c] = await items();
  expect(c.problemId).toBe(a.problemId);

  await call(moveItem, itemId, "up");
  await call(moveItem, itemId, "down");
  await call(moveItem, c.id, "up");
  await call(setItemPoints, b.id, { points: 0 });
  await expect(call(setItemPoints, b.id, { points: -1 })).rejects.toMatchObject({
    code: "invalid",
  });
  await answer(student, itemId);
  await expect(call(removeItem, itemId)).rejects.toMatchObject({ code: "conflict" });
  await expect(call(deleteProblem, problemId)).rejects.toMatchObject({ code: "conflict" });
  await call(removeItem, a.id);
  expect(await items()).toMatchObject([
    { id: itemId, points: 10, hasWork: true },
    { id: c.id, points: 2.5 },
    { id: b.id, points: 0 },
  ]);
  const repriced = await db().auditEntry.findFirst({
    where: { action: "item.points", subjectId: b.id },
  });
  expect(repriced.details).toMatchObject({ before: 2.5, after: 0 });

  await call(removeItem, b.id);
  await call(deleteProblem, b.problemId);
  await expect(call(getProblemHistory, b.problemId)).rejects.toMatchObject({ code: "not-found" });
});

test("an item whose variants have been drawn can be removed", async () => {
  const problem = { ...CONVERSION, spec: { preset: "convert", variants: { states: 3 } } };
  const { call, items, itemId, student } = await desk({ problem });
  await getItem(student, itemId);
  await call(removeItem, itemId);
  expect(await items()).toEqual([]);
});

test("a copy of a copy of a built-in problem still names it", async () => {
  const { call } = await desk();
  const { id } = await call(
    duplicateProblem,
    (await call(duplicateProblem, "library:decimals")).id,
  );
  expect((await call(getProblemHistory, id)).librarySlug).toBe("decimals");
  expect((await call(openWork, id)).start.problem.title).toBe("Decimal numbers (copy)");
});

test("naming one's own course does not open another course's problems or items", async () => {
  const [{ call, assignmentId }, theirs] = [await desk(), await desk()];
  const { problemId, itemId } = theirs;
  for (const [service, ...rest] of [
    [openWork, problemId],
    [getProblemHistory, problemId],
    [getTrial, { address: problemId, seed: 0 }],
    [saveProblem, problemId, { ...CONVERSION, basedOn: 1 }],
    [saveProblem, newProblemId(), { ...CONVERSION, assignmentId: theirs.assignmentId }],
    [duplicateProblem, problemId],
    [deleteProblem, problemId],
    [addProblems, assignmentId, { problems: [problemId], points: 1 }],
    [addProblems, theirs.assignmentId, { problems: ["library:decimals"], points: 1 }],
    [moveItem, itemId, "up"],
    [setItemPoints, itemId, { points: 1 }],
    [removeItem, itemId],
  ]) {
    await expect(call(service, ...rest), service.name).rejects.toMatchObject({ code: "not-found" });
  }
});
