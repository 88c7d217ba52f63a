import { afterEach, expect, test, vi } from "vitest";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { setMarksReleased } from "@/lib/server/assignments/release-marks";
import { db } from "@/lib/server/base/db";
import { getAuditTrail } from "@/lib/server/grades/gradebook/audit-trail";
import { listAssignments } from "@/lib/server/grades/gradebook/list-assignments";
import { listNotices, markNoticesRead } from "@/lib/server/grades/notices/notices";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import { regradeJob } from "@/lib/server/grades/regrade/regrade-job";
import {
  applyRegrade,
  previewRegrade,
  undoRegrade,
} from "@/lib/server/grades/regrade/regrade-steps";
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { erasePerson } from "@/lib/server/site/privacy/erase-person";
import { exportPerson } from "@/lib/server/site/privacy/export-person";
import {
  getDisputeMessages,
  listDisputes,
  waitingDisputes,
} from "@/lib/server/work/disputes/inbox";
import { askAboutMark, replyToDispute } from "@/lib/server/work/disputes/write";
import { setNamesHidden } from "@/lib/server/work/marking/hidden-names";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { enrol } from "@/tests/support/course";
import { groupCourse, regexProblem } from "@/tests/support/groups";
import { pileOf } from "@/tests/support/marking";

afterEach(() => vi.useRealTimers());
const waitDays = (days) => vi.setSystemTime(Date.now() + days * 86_400_000);

async function noticesOf(student, { courseId }) {
  return listNotices(student, courseId, await listAssignments(student, courseId));
}

/** Gives what was new. */
async function read(student, course) {
  const notices = await noticesOf(student, course);
  await markNoticesRead(student, course.courseId, notices[0].at);
  expect(await noticesOf(student, course)).toEqual([]);
  return notices;
}

async function regrade({ instructor, courseId, itemId }, key, givesBack = false) {
  const target = { courseId, itemId };
  const { problemId, newestRevision: basedOn } = await getRegrade(instructor, target);
  await reviseProblem(instructor, courseId, problemId, { ...regexProblem(key), basedOn });
  await previewRegrade(instructor, target);
  const { id } = (await getRegrade(instructor, target)).latest;
  await regradeJob({ id });
  await applyRegrade(instructor, target, id, false, givesBack);
  return () => undoRegrade(instructor, target, id);
}

test("a student asks, one of two TAs replies and changes the mark, and the student is told", async () => {
  const pile = await pileOf(["Ada", "Bo"], { disputeDays: 3 });
  const {
    instructor,
    courseId,
    assignmentId,
    students: [ada, bo],
    ids: [id],
  } = pile;
  const ask = (text, who = ada) => askAboutMark(who, id, { text });
  await expect(ask("Early")).rejects.toThrow("no mark");
  await pile.mark(0, { earned: [1, 1] });
  expect(await read(ada, pile)).toMatchObject([{ type: "mark", from: null, to: 4 }]);
  await expect(ask("Mine?", bo)).rejects.toMatchObject({ code: "not-found" });
  await expect(ask(" ")).rejects.toMatchObject({ code: "invalid" });
  await ask("See line 2");
  const { messages } = await ask("See line 2");
  expect(messages).toHaveLength(1);

  await setNamesHidden(instructor, courseId, assignmentId, true);
  const seen = [
    await listDisputes(instructor, courseId),
    await getDisputeMessages(instructor, courseId, id),
  ];
  expect(seen[0].rows).toMatchObject([{ score: 0.5, last: { text: "See line 2" } }]);
  expect(JSON.stringify(seen)).not.toContain("Ada");
  await pile.mark(0, { earned: [3, 1] });
  const replies = await Promise.allSettled(
    [instructor, await enrol(courseId, "ta")].map((who) =>
      replyToDispute(who, courseId, id, { text: "True", after: messages[0].id }),
    ),
  );
  expect(replies.flatMap(({ reason }) => reason?.code ?? [])).toEqual(["conflict"]);
  expect(await waitingDisputes(instructor, courseId)).toEqual([]);
  expect(await read(ada, pile)).toMatchObject([
    { type: "reply", text: "True" },
    { type: "mark", from: 4, to: 8, byRegrade: false },
  ]);
  expect(await noticesOf(bo, pile)).toEqual([]);

  for (const text of ["One", "Two", "Three"]) await ask(text);
  await expect(ask("Four")).rejects.toThrow("Wait for their reply");
  expect(await waitingDisputes(instructor, courseId)).toEqual([id]);
  const { entries } = await getAuditTrail(instructor, courseId, {
    student: ada.memberId,
    topic: "marks",
  });
  expect(entries.map(({ action }) => action)).toEqual(
    expect.arrayContaining(["dispute.ask", "dispute.reply"]),
  );
  expect(await exportPerson(null, ada.id)).toMatch(/True[^]*See line 2/);
  await erasePerson(null, ada.id);
  expect(await db().account.count({ where: { id: ada.id } })).toBe(0);
  expect(await waitingDisputes(instructor, courseId)).toEqual([]);
});

test("nothing tells of a held mark, then or afterwards, and the window starts at the release", async () => {
  const pile = await pileOf(["Ada"], { disputeDays: 3, marksRelease: "byHand" });
  const {
    instructor,
    courseId,
    assignmentId,
    students: [ada],
    ids: [id],
  } = pile;
  const release = (on) => setMarksReleased(instructor, courseId, assignmentId, on);
  await pile.mark(0, { earned: [1, 0] });
  await pile.mark(0, { earned: [3, 0] });
  expect(await noticesOf(ada, pile)).toEqual([]);
  await expect(askAboutMark(ada, id, { text: "Why?" })).rejects.toThrow("no mark");

  waitDays(10);
  await release(true);
  expect(await read(ada, pile)).toMatchObject([{ type: "released", points: 6, outOf: 8 }]);
  waitDays(2.9);
  const { messages } = await askAboutMark(ada, id, { text: "Why?" });
  waitDays(0.2);
  await expect(askAboutMark(ada, id, { text: "Hello?" })).rejects.toMatchObject({ code: "closed" });

  await release(false);
  await replyToDispute(instructor, courseId, id, { text: "It is 6", after: messages[0].id });
  expect(await noticesOf(ada, pile)).toEqual([]);
  expect(JSON.stringify(await getSubmission(ada, id))).not.toContain("It is 6");
});

test("marks that come out by the clock are told once the last extension is over", async () => {
  vi.setSystemTime("2026-03-01T12:00Z");
  const assignment = {
    marksRelease: "afterEverybody",
    closesAt: "2026-03-02T07:00",
    disputeDays: 1,
  };
  const pile = await pileOf(["Ada", "Bo"], assignment);
  const {
    instructor,
    courseId,
    assignmentId,
    students: [ada, { memberId }],
  } = pile;
  await saveExtension(instructor, courseId, assignmentId, {
    memberId,
    closesAt: "2026-03-05T07:00",
  });
  await pile.mark(0, { earned: [3, 1] });
  waitDays(3);
  expect(await noticesOf(ada, pile)).toEqual([]);
  waitDays(1.5);
  expect(await read(ada, pile)).toMatchObject([
    { type: "released", at: "2026-03-05T12:00:00.000Z" },
  ]);
  expect((await getSubmission(ada, pile.ids[0])).dispute.until).toBe("2026-03-06T12:00:00.000Z");
});

test("a regrade is told to those whose mark it changed, and can give attempts back", async () => {
  const course = await groupCourse({ assignment: { maxAttempts: 1 }, problem: regexProblem("1") });
  const { students, move, send, standing } = course;
  const [ada, bo, cy, di] = students;
  const left = () => Promise.all(students.map(async (who) => (await standing(who)).attemptsLeft));
  await move("A", [ada, bo]);
  const { id } = await send(ada, "1");
  await send(cy, "∅");
  await expect(askAboutMark(ada, id, { text: "No window was set" })).rejects.toThrow("no mark");

  const undo = await regrade(course, "0*1", true);
  const { points } = (await standing(bo)).grade;
  expect(points).toBeLessThan(10);
  expect(await read(bo, course)).toMatchObject([
    { type: "mark", byRegrade: true, from: 10, to: points },
    { type: "attempts" },
  ]);
  expect(await noticesOf(cy, course)).toMatchObject([{ type: "attempts" }]);
  expect(await noticesOf(di, course)).toEqual([]);
  expect(await left()).toEqual([1, 1, 1, 1]);
  await send(cy, "0*1");
  await expect(send(cy, "11")).rejects.toMatchObject({ code: "no-attempts-left" });

  await undo();
  expect(await left()).toEqual([0, 0, 0, 1]);
  expect(await noticesOf(bo, course)).toMatchObject([{ from: points, to: 10 }]);
  expect(await noticesOf(ada, course)).toEqual([]);
  await regrade(course, "0*1");
  expect(await left()).toEqual([0, 0, 0, 1]);
});
