// Where groups and quizzes meet merging, deleting, erasure and solutions.
import { expect, test, vi } from "vitest";
import { addProblems } from "@/lib/server/assignments/add-problems";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { listItems, removeItem } from "@/lib/server/assignments/assignment-items";
import { deleteAssignment } from "@/lib/server/assignments/delete-assignment";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { getRelease } from "@/lib/server/assignments/release-marks";
import { db } from "@/lib/server/base/db";
import { moveWork } from "@/lib/server/courses/people/move-work";
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { erasePerson } from "@/lib/server/site/privacy/erase-person";
import { saveDraft } from "@/lib/server/work/exercise/drafts";
import { openItem } from "@/lib/server/work/exercise/open-item";
import { finishQuiz, startQuiz } from "@/lib/server/work/quizzes/sittings";
import { enrol, newCourse, RIGHT } from "@/tests/support/course";
import { gradeEverywhere } from "@/tests/support/grade-everywhere";
import { withStanding } from "@/lib/ui/screens/exercise/problem-steps";
import { groupCourse, regexProblem } from "@/tests/support/groups";
import { copyCourse } from "@/lib/server/assignments/copy-course";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";

const time = (clock) => new Date(`2025-10-06T${clock}-04:00`);
const QUIZ = { isQuiz: true, closesAt: "2025-10-06T12:00", timeLimitMinutes: 30 };

test("a quiz's drafts, which are yet to be handed in, keep it and its problem from deletion", async () => {
  const { instructor, student, courseId, assignmentId, itemId } = await newCourse({
    assignment: QUIZ,
  });
  await startQuiz(student, courseId, assignmentId, null, time("10:00"));
  const draft = { answer: RIGHT, lineage: [{ writer: "tab", sequence: 1 }] };
  await saveDraft(student, itemId, draft, time("10:05"));
  const refusal = { code: "conflict" };
  await expect(removeItem(instructor, courseId, itemId)).rejects.toMatchObject(refusal);
  await expect(deleteAssignment(instructor, courseId, assignmentId)).rejects.toMatchObject(refusal);
  expect(await listItems(instructor, courseId, assignmentId)).toMatchObject([{ hasWork: true }]);
});

test("a started quiz keeps its problems, and a regrade says who is still working", async () => {
  const { instructor, student, courseId, assignmentId, itemId } = await newCourse({
    assignment: { ...QUIZ, closesAt: "2999-01-01T12:00" },
  });
  const working = async () => (await getRegrade(instructor, { courseId, itemId })).stillWorking;
  expect(await listItems(instructor, courseId, assignmentId)).toMatchObject([{ hasWork: false }]);
  expect(await working()).toBe(0);
  await startQuiz(student, courseId, assignmentId);
  await expect(removeItem(instructor, courseId, itemId)).rejects.toMatchObject({
    code: "conflict",
  });
  expect(await working()).toBe(1);
  await finishQuiz(student, courseId, assignmentId, new Date(Date.now() - 1));
  expect(await working()).toBe(0);
});

test("graded work names the published practice that has the same problem", async () => {
  const { instructor, courseId, assignmentId } = await newCourse();
  const settings = { title: "Drill", isPractice: true };
  const { id } = await saveAssignment(instructor, courseId, null, settings);
  const add = (to, problems) => addProblems(instructor, courseId, to, { problems, points: 1 });
  const practice = async () =>
    (await listItems(instructor, courseId, assignmentId)).map((item) => item.practisedIn?.title);
  await add(assignmentId, ["library:contains-aab", "library:regex-no-11"]);
  const [{ problemId }] = await listItems(instructor, courseId, assignmentId);
  await add(id, [problemId, "library:regex-no-11"]);
  expect(await practice()).toEqual([undefined, undefined, undefined]);
  await saveAssignment(instructor, courseId, id, { ...settings, published: true });
  expect(await practice()).toEqual(["Drill", undefined, "Drill"]);
});

test("a copied quiz gets a new access code, if it had one", async () => {
  for (const [accessCode, copied] of [
    ["heron", expect.stringMatching(/^\w{6}$/)],
    [null, null],
  ]) {
    const { instructor, courseId } = await newCourse({ assignment: { ...QUIZ, accessCode } });
    const { id } = await copyCourse(instructor, courseId, { title: "B", firstDay: "2026-10-05" });
    expect((await db().assignment.findFirst({ where: { courseId: id } })).accessCode).toEqual(
      copied,
    );
  }
});

test("marks wait for a student who has one section's closing time and another's extra minutes", async () => {
  const { instructor, courseId, assignmentId } = await newCourse({ assignment: QUIZ });
  await enrol(courseId, "student", { section: "A and B" });
  const extend = (grant) => saveExtension(instructor, courseId, assignmentId, grant);
  await extend({ section: "A", closesAt: "2025-10-06T13:00" });
  await extend({ section: "B", extraMinutes: 20 });
  const areOut = async (clock) =>
    (await getRelease(instructor, courseId, assignmentId, time(clock))).areOut;
  expect([await areOut("13:10"), await areOut("13:21")]).toEqual([false, true]);
});

test("an answer is a repeat only of the one that was received last, whatever their numbers", async () => {
  const course = await groupCourse({ assignment: { countedAttempt: "last" } });
  const { students, move, send } = course;
  const [ada, bo] = students;
  await move("A", [ada]);
  await send(ada, "∅", time("10:00"));
  await send(ada, "0*1", time("10:01"));
  await send(bo, "∅", time("10:02"));
  await move("A", [bo], true);
  expect(await gradeEverywhere(course, bo)).toMatchObject({ points: 0 });
  const { item, steps } = await openItem(bo, course.itemId);
  expect([item.standing.attempts[0].correct, steps[0].state]).toEqual([false, "submitted"]);
  expect(await send(bo, "0*1", time("10:03"))).toMatchObject({ number: 3 });
  expect(await gradeEverywhere(course, bo)).toMatchObject({ points: 10 });
});

test("using up attempts opens no solution while somebody in the group can still hand in", async () => {
  const course = await groupCourse({
    assignment: { maxAttempts: 2, solutionsOpen: "whenFinished" },
  });
  const { instructor, courseId, assignmentId, students, move, send, standing } = course;
  const [ada, bo] = students;
  await send(ada, "0");
  await move("A", [ada, bo]);
  await send(ada, "1");
  expect(await standing(ada)).toMatchObject({ attemptsLeft: 1, solutionOpen: false });
  const more = { memberId: bo.memberId, extraAttempts: 1 };
  await saveExtension(instructor, courseId, assignmentId, more);
  await send(ada, "00");
  expect(await standing(ada)).toMatchObject({ attemptsLeft: 0, solutionOpen: false });
  await send(bo, "11");
  for (const one of [ada, bo]) expect((await standing(one)).solutionOpen).toBe(true);
});

test("a partner's hand-in in the middle of a merge counts for the place that stays", async () => {
  const course = await groupCourse();
  const [ada, gone, kept] = course.students;
  await course.move("A", [ada, gone]);
  let sending;
  await db().$transaction(async (transaction) => {
    await moveWork(transaction, gone.memberId, kept.memberId);
    const [{ pid }] = await transaction.$queryRaw`SELECT pg_backend_pid() AS pid`;
    sending = course.send(ada, "0*1");
    const storedOrWaiting = () => db().$queryRaw`
      SELECT 1 FROM pg_stat_activity WHERE ${pid}::int = ANY(pg_blocking_pids(pid))
      UNION SELECT 1 FROM "Submission" WHERE "memberId" = ${ada.memberId}`;
    await vi.waitUntil(async () => (await storedOrWaiting()).length > 0, { timeout: 60_000 });
    await transaction.member.delete({ where: { id: gone.memberId } });
  });
  await sending;
  expect(await gradeEverywhere(course, kept)).toMatchObject({ points: 10 });
});

test("erasing a sender changes no grade of partners for whom the answer came too late", async () => {
  const course = await groupCourse({ assignment: { closesAt: "2025-10-06T12:00" } });
  const { instructor, courseId, assignmentId, students, move, send } = course;
  const [ada, bo, cy, di] = students;
  const extend = ({ memberId }) =>
    saveExtension(instructor, courseId, assignmentId, { memberId, closesAt: "2025-10-06T14:00" });
  await move("A", [ada, bo, cy]);
  await extend(ada);
  await send(ada, "0*1", time("13:00"));
  await extend(cy);
  await erasePerson(null, ada.id);
  expect(await gradeEverywhere(course, bo)).toEqual({ status: "none" });
  expect(await gradeEverywhere(course, cy)).toMatchObject({ points: 10 });
  await erasePerson(null, cy.id);
  for (const one of [bo, di])
    expect(await gradeEverywhere(course, one)).toEqual({ status: "none" });
});

test("once a quiz is started, only a new wording reaches it, and drafts meet the key they were for", async () => {
  const course = await newCourse({ assignment: QUIZ, problem: regexProblem("1") });
  const { instructor, student, courseId, assignmentId, itemId } = course;
  const { problemId } = (await listItems(instructor, courseId, assignmentId))[0];
  const revise = (basedOn, content) =>
    reviseProblem(instructor, courseId, problemId, { ...content, basedOn });
  expect(await revise(1, regexProblem("0*1"))).toMatchObject({ moved: 1 });
  await startQuiz(student, courseId, assignmentId, null, time("10:00"));
  expect(await revise(2, { ...regexProblem("0*1"), title: "Reworded" })).toMatchObject({
    moved: 1,
  });
  expect(await revise(3, regexProblem("1*0"))).toMatchObject({ moved: 0, held: [{ itemId }] });
  const draft = { answer: { regex: "0*1" }, lineage: [{ writer: "tab", sequence: 1 }] };
  await saveDraft(student, itemId, draft, time("10:05"));
  await finishQuiz(student, courseId, assignmentId, time("10:10"));
  const { revision } = await db().submission.findFirstOrThrow({
    where: { itemId },
    include: { revision: true },
  });
  expect(revision).toMatchObject({ number: 3, title: "Reworded" });
});

test("a partner's answer is no progress for a student for whom it came too late", async () => {
  const course = await groupCourse({ assignment: { closesAt: "2025-10-06T12:00" } });
  const { instructor, courseId, assignmentId, itemId, students, move, send } = course;
  const [ada, bo] = students;
  const extend = ({ memberId }) =>
    saveExtension(instructor, courseId, assignmentId, { memberId, closesAt: "2025-10-06T14:00" });
  async function states(who) {
    const { item, steps } = await openItem(who, itemId);
    return [steps[0].state, withStanding(steps, itemId, item.standing)[0].state];
  }
  await move("A", [ada, bo]);
  await extend(ada);
  await send(ada, "0*1", time("13:00"));
  expect(await states(ada)).toEqual(["correct", "correct"]);
  expect(await states(bo)).toEqual(["open", "open"]);
  await extend(bo);
  expect(await states(bo)).toEqual(["correct", "correct"]);
});
