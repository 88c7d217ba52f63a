import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { getOwnGroup, listGroups } from "@/lib/server/assignments/groups/list-groups";
import { joinGroup, leaveGroup, startGroup } from "@/lib/server/assignments/groups/own-group";
import {
  copyGroups,
  dealStudents,
  importGroups,
} from "@/lib/server/assignments/groups/staff-groups";
import { db } from "@/lib/server/base/db";
import { setDropped } from "@/lib/server/courses/people/members";
import { mergeMembers } from "@/lib/server/courses/people/merge";
import { getPicture } from "@/lib/server/courses/pictures/pictures";
import { exportSubmissions } from "@/lib/server/grades/exports/export-submissions";
import { getAuditTrail } from "@/lib/server/grades/gradebook/audit-trail";
import { getClassProgress } from "@/lib/server/grades/gradebook/class-progress";
import { getAssignment } from "@/lib/server/grades/gradebook/list-assignments";
import { getAssignmentRecord } from "@/lib/server/grades/gradebook/student-record";
import { getInsight } from "@/lib/server/grades/insight/get-insight";
import { erasePerson } from "@/lib/server/site/privacy/erase-person";
import { exportPerson } from "@/lib/server/site/privacy/export-person";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { openItem } from "@/lib/server/work/exercise/open-item";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { waitingIn } from "@/lib/server/work/marking/marking-queue";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { enrol } from "@/tests/support/course";
import { marksOf } from "@/tests/support/filled-site";
import { groupCourse, regexProblem } from "@/tests/support/groups";
import { plantPage } from "@/tests/support/pictures";
import { PROOF } from "@/tests/support/proof";

const NOT_FOUND = { code: "not-found" };

/** By name, from the gradebook. The student's own page and their record must agree with it. */
async function marks({ instructor, courseId, assignmentId, students, standing }) {
  const rows = await marksOf(instructor, courseId);
  const found = {};
  for (const student of students) {
    const record = await getAssignmentRecord(instructor, courseId, student.memberId, assignmentId);
    const { total } = rows.find((row) => row.student === record.student.name);
    const own = await standing(student);
    for (const { grade } of [record, own]) expect(grade.points ?? grade.status).toBe(total);
    expect(record.problems[0].attemptsLeft).toBe(own.attemptsLeft);
    found[record.student.name] = total;
  }
  return found;
}

test("one hand-in counts for the group everywhere, and for nobody else", async () => {
  const course = await groupCourse();
  const { instructor, courseId, assignmentId, itemId, students, move, send } = course;
  const [ada, bo, cy] = students;
  await move("A", [ada, bo]);
  const wrong = await send(bo, "∅");
  const { id } = await send(ada, "0*1");
  expect(await marks(course)).toEqual({ Ada: 10, Bo: 10, Cy: "none", Di: "none" });
  expect(await getSubmission(bo, id)).toMatchObject({ number: 2, sentBy: "Ada", points: 10 });
  await expect(getSubmission(cy, id)).rejects.toMatchObject(NOT_FOUND);
  expect((await send(bo, "0*1")).id).toBe(id);
  expect((await openItem(bo, itemId)).steps).toEqual((await openItem(ada, itemId)).steps);
  expect((await getClassProgress(instructor, courseId)).on(assignmentId).submitted).toBe(2);
  expect(await getInsight(instructor, courseId, itemId)).toMatchObject({
    solved: 2,
    groups: [{ submissionIds: [wrong.id] }],
  });

  const pieces = [];
  for await (const piece of (await exportSubmissions(instructor, courseId)).pieces)
    pieces.push(piece);
  const index = Buffer.from(unzipSync(Buffer.concat(pieces))["index.csv"]).toString();
  expect(index.match(/ada_attempt-2.*,(Ada|Bo),/g)).toHaveLength(2);
});

test("members who submit at once get no more attempts than the group has", async () => {
  const { students, move, send, standing, itemId } = await groupCourse({
    assignment: { maxAttempts: 2 },
  });
  await move("A", students);
  const outcomes = await Promise.allSettled(
    [...students, ...students].map((who, index) =>
      send(who, "1".repeat(index + 2), new Date(), `key${index}`),
    ),
  );
  expect(outcomes.map(({ value, reason }) => String(value?.number ?? reason.code)).sort()).toEqual([
    ...["1", "2"],
    ...Array(6).fill("no-attempts-left"),
  ]);
  expect(await db().share.count({ where: { submission: { itemId } } })).toBe(6);
  for (const who of students) expect((await standing(who)).attemptsLeft).toBe(0);
});

test("each member has their own deadline, penalty and late days", async () => {
  const assignment = {
    dueAt: "2026-03-01T07:00",
    closesAt: "2026-03-05T07:00",
    latePercentPerDay: 10,
  };
  const course = await groupCourse({ assignment });
  const { instructor, courseId, assignmentId, students, move, send, standing } = course;
  const [ada, bo, cy, di] = students;
  const extend = ({ memberId }, dueAt) =>
    saveExtension(instructor, courseId, assignmentId, { memberId, dueAt });
  const daysLeft = async (who) => (await getAssignment(who, courseId, assignmentId)).lateDays.left;
  await db().course.update({ where: { id: courseId }, data: { lateDays: 1 } });
  await move("A", [ada, bo]);
  await move("B", [cy, di]);
  for (const who of [ada, cy]) await extend(who, "2026-03-20T07:00");
  await send(ada, "0*1", new Date("2026-03-04T11:00Z"));
  await send(cy, "0*1", new Date("2026-03-10T11:00Z"));
  expect(await marks(course)).toEqual({ Ada: 10, Bo: 8, Cy: 10, Di: "none" });
  expect(await Promise.all(students.map(daysLeft))).toEqual([1, 0, 1, 1]);
  expect((await standing(di)).attempts).toMatchObject([{ tooLate: true, points: null }]);

  await extend(di, "2026-03-11T07:00");
  // What came in time stays, even if the closing is moved back afterwards.
  await course.changeAssignment({ closesAt: "2026-03-02T07:00" });
  expect(await marks(course)).toEqual({ Ada: 10, Bo: 8, Cy: 10, Di: 10 });
});

test("a move loses no work, shows no other group's answer, and gives no group more attempts", async () => {
  const course = await groupCourse({ assignment: { maxAttempts: 3 } });
  const { instructor, courseId, students, move, send, standing } = course;
  const [ada, bo, cy, di] = students;
  await move("A", [ada, bo]);
  await move("B", [cy]);
  const [ofA, ofB] = [await send(bo, "0*1"), await send(cy, "∅")];
  await move("B", [bo, di]);
  const laterOfA = await send(ada, "11");
  expect(await marks(course)).toEqual({ Ada: 10, Bo: 10, Cy: 0, Di: "none" });
  for (const [who, { id }] of [
    [cy, ofA],
    [bo, ofB],
    [bo, laterOfA],
  ]) {
    await expect(getSubmission(who, id)).rejects.toMatchObject(NOT_FOUND);
  }
  expect((await standing(di)).attemptsLeft).toBe(2);
  // The same answer again, so that it counts for those who have joined.
  expect((await send(di, "∅")).id).not.toBe(ofB.id);

  await move("B", [bo], true);
  expect((await standing(bo)).attempts.map(({ number }) => number)).toEqual([2, 1, 1]);
  await course.changeAssignment({ groupSize: null });
  expect(await marks(course)).toEqual({ Ada: 10, Bo: 10, Cy: 0, Di: 0 });
  const { entries } = await getAuditTrail(instructor, courseId, { student: bo.memberId });
  expect(entries.map(({ action }) => action)).toEqual(["group.share", "group.move", "group.move"]);
});

test("a proof is marked once, for all who still need the mark, and its pages are theirs", async () => {
  const course = await groupCourse({ problem: PROOF, assignment: { countedAttempt: "last" } });
  const { instructor, courseId, itemId, students, move, send } = course;
  const [ada, bo, cy, di] = students;
  const queue = async () => (await waitingIn(courseId)).map(({ id }) => id);
  await move("A", [ada, bo, cy]);
  const page = await plantPage({ courseId, memberId: ada.memberId, itemId });
  await expect(getPicture(bo, page.id)).rejects.toMatchObject(NOT_FOUND);
  await send(ada, { text: "First", pages: [page] });
  const second = await send(bo, { text: "Second", pages: [page] });
  expect(await queue()).toEqual([second.id]);
  await send(di, { text: `"id": "${page.id}"` });
  await expect(getPicture(di, page.id)).rejects.toMatchObject(NOT_FOUND);
  await expect(send(di, { text: "", pages: [page] })).rejects.toMatchObject({ code: "invalid" });
  await setDropped(instructor, courseId, di.memberId, true);

  await move("", [cy]);
  const third = await send(bo, { text: "Third" });
  await setDropped(instructor, courseId, bo.memberId, true);
  expect(await queue()).toEqual([second.id, third.id]);
  await markSubmission(instructor, courseId, second.id, { earned: [3, 0] });
  await markSubmission(instructor, courseId, third.id, { earned: [3, 1] });
  expect(await marks({ ...course, students: [ada, cy] })).toEqual({ Ada: 8, Cy: 6 });

  expect(await exportPerson(null, cy.id)).toContain("Second");
  for (const { id } of [ada, bo]) await erasePerson(null, id);
  expect(await marks({ ...course, students: [cy] })).toEqual({ Cy: 6 });
  expect(await getPicture(cy, page.id)).toHaveProperty("bytes");
  expect(await db().submission.count({ where: { id: third.id } })).toBe(0);
});

test("a group has one variant, which outlives the member who opened it", async () => {
  const base = regexProblem("{{w}}");
  const words = Array.from({ length: 32 }, (_, index) => (index + 32).toString(2));
  const problem = {
    ...base,
    statement: "{{w}}",
    spec: { ...base.spec, variants: { parameters: { w: words } } },
  };
  const course = await groupCourse({ problem });
  const { itemId, students, move, send } = course;
  const statementOf = async (who) => (await getItem(who, itemId)).statement;
  await Promise.all(students.map(statementOf));
  await move("A", students);
  const word = await statementOf(students[0]);
  expect(await Promise.all(students.map(statementOf))).toEqual(Array(4).fill(word));
  await send(students[1], word);
  await erasePerson(null, students[0].id);
  expect(await statementOf(students[2])).toBe(word);
  expect(await marks({ ...course, students: students.slice(1) })).toEqual({
    Bo: 10,
    Cy: 10,
    Di: 10,
  });
});

test("a merge keeps the group and its work", async () => {
  const course = await groupCourse();
  const { instructor, courseId, students, move, send, standing } = course;
  const joiner = await enrol(courseId, "student", { joinedByLink: true });
  const row = await db().member.create({ data: { courseId, role: "student", name: "Listed" } });
  await move("A", [students[0], { memberId: row.id }]);
  await send(students[0], "0*1");
  await mergeMembers(instructor, courseId, joiner.memberId, row.id);
  expect(await standing(joiner)).toMatchObject({ grade: { points: 10 }, group: { name: "A" } });
});

test("students join by code, up to the size and until the group hands in", async () => {
  const assignment = { groupSize: 2, groupsMadeBy: "students", maxAttempts: 2 };
  const { target, students, send, changeAssignment } = await groupCourse({ assignment });
  const [ada, bo, cy, di] = students;
  await startGroup(ada, target);
  const { joinCode } = (await getOwnGroup(ada, target)).group;
  await expect(joinGroup(bo, target, "nonsense")).rejects.toThrow("No group");
  await send(di, "1");
  await expect(joinGroup(di, target, joinCode)).rejects.toThrow("used attempts");
  const joins = await Promise.allSettled(
    [bo, cy].map((who) => joinGroup(who, target, ` ${joinCode.toUpperCase()}`)),
  );
  expect(joins.flatMap(({ reason }) => reason?.message ?? [])).toEqual(["This group is full."]);
  for (const who of [bo, cy]) await leaveGroup(who, target);
  await send(ada, "1");
  await expect(joinGroup(bo, target, joinCode)).rejects.toThrow("has handed in");
  await expect(leaveGroup(ada, target)).rejects.toThrow("has handed in");
  await changeAssignment({ groupsMadeBy: "staff" });
  await expect(startGroup(bo, target)).rejects.toThrow("The staff make");
});

test("staff make groups from a file, at random and from another assignment", async () => {
  const { instructor, courseId, target, students } = await groupCourse({
    assignment: { groupSize: 2 },
  });
  const [ada, bo, cy] = students;
  const upload = (text) => importGroups(instructor, target, Buffer.from(text));
  const groupsIn = async (where) =>
    (await listGroups(instructor, where)).students.map(({ name, group }) => [name, group]);
  const good = `Section;E-mail;group_name\nS1;${ada.email};Red\nS2;${bo.email.toUpperCase()};red\nS1;${cy.email};\n`;
  await expect(
    upload(`${good}S1;nobody@example.edu;Red\nS1;${ada.email};Blue\n`),
  ).rejects.toMatchObject({
    details: {
      problems: [
        { message: expect.stringMatching(/Line 5.*nobody/) },
        { message: "Line 6: Ada is in “Red” too." },
      ],
    },
  });
  await expect(upload(`Email\n${ada.email}\n`)).rejects.toThrow("headed Group");
  expect(await upload(good)).toBe(2);
  expect(await upload(good)).toBe(0);
  expect(await dealStudents(instructor, target)).toBe(3);
  expect((await groupsIn(target)).map(([, group]) => group)).toEqual([
    "Group 1",
    "Group 1",
    "Group 2",
    "Red",
    "Red",
  ]);

  const { id } = await saveAssignment(instructor, courseId, null, { title: "Next", groupSize: 2 });
  await copyGroups(instructor, { courseId, assignmentId: id }, target.assignmentId);
  expect(await groupsIn({ courseId, assignmentId: id })).toEqual(await groupsIn(target));
});
