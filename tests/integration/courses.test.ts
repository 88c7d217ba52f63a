import { expect, test } from "vitest";
import {
  getAssignmentSettings,
  saveAssignment,
} from "@/lib/server/assignments/assignment-settings";
import { addProblems } from "@/lib/server/assignments/add-problems";
import { copyCourse, firstDayOfCourse } from "@/lib/server/assignments/copy-course";
import { saveCourse, setArchived } from "@/lib/server/courses/course-settings";
import { createCourse } from "@/lib/server/assignments/create-course";
import { getCourse } from "@/lib/server/courses/list-courses";
import { db } from "@/lib/server/base/db";
import { saveDraft } from "@/lib/server/work/exercise/drafts";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { joinCourse, setJoinLink } from "@/lib/server/courses/people/join-link";
import { addMember } from "@/lib/server/courses/people/members";
import { openProblems } from "@/lib/server/work/practice/open-problems";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { builtInProblems } from "@/lib/server/problems/library";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, newAccount, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { emptyCourse, enter, listed, tokenOf } from "@/tests/support/people";

test("new settings change the clock and the signs, and move no deadline", async () => {
  const { instructor, student, courseId, itemId } = await newCourse({
    assignment: { dueAt: "2030-01-10T20:00" },
  });
  const notation = { dialect: "posix", emptyWord: "λ", setBrackets: "[]", book: "linz" };
  const settings = { title: "Renamed", timeZone: "Europe/Berlin", notation };
  await expect(
    saveCourse(instructor, courseId, { ...settings, timeZone: "Mars" }),
  ).rejects.toMatchObject({ code: "invalid" });
  await saveCourse(instructor, courseId, settings);
  expect(await getCourse(student, courseId)).toMatchObject(settings);
  expect((await getItem(student, itemId)).standing.dueAt).toBe("2030-01-11T01:00:00.000Z");
});

test("an archived course can be read and copied but not changed, until it is reopened", async () => {
  const course = await newCourse();
  const { instructor, student, courseId, assignmentId, itemId } = course;
  const hand = (who, answer) => submit(who, itemId, { answer, receivedAt: new Date() });
  const { report } = await hand(student, RIGHT);
  const code = tokenOf(await setJoinLink(instructor, courseId, true));
  const { token } = await listed(course);
  const changes = [
    () => hand(student, ONE_SLIP),
    () => hand(instructor, RIGHT),
    () => saveDraft(student, itemId, { answer: {}, lineage: [{ writer: "a", sequence: 1 }] }),
    () => markSubmission(instructor, courseId, report.id, { percent: 5 }),
    () => course.changeAssignment({ title: "Changed" }),
    () => createProblem(instructor, courseId, assignmentId, CONVERSION),
    () => saveCourse(instructor, courseId, { title: "Changed", timeZone: "UTC" }),
    () => addMember(instructor, courseId, { name: "Late" }),
    async () => joinCourse(code, await newAccount(), {}),
    () => enter(token, "late"),
  ];

  await setArchived(instructor, courseId, true);
  for (const change of changes) await expect(change()).rejects.toThrow(/archived|no longer works/);
  expect(await getCourse(student, courseId)).toMatchObject({
    archived: true,
    title: "Sample course",
  });
  expect((await getItem(student, itemId)).standing).toMatchObject({
    phase: "closed",
    grade: { points: 10 },
  });
  const copy = await copyCourse(instructor, courseId, { title: "Next term" });
  expect(await getCourse(instructor, copy.id)).toMatchObject({ archived: false });

  await setArchived(instructor, courseId, false);
  for (const change of changes) await change();
});

test("archiving returns a course's built-in problems to public practice", async () => {
  const { instructor, courseId, assignmentId } = await newCourse();
  const isPublic = async () => (await openProblems()).some(({ slug }) => slug === "even-zeros");
  await addProblems(instructor, courseId, assignmentId, {
    problems: ["library:even-zeros"],
    points: 1,
  });
  expect(await isPublic()).toBe(false);
  await setArchived(instructor, courseId, true);
  expect(await isPublic()).toBe(true);
});

test("a copy keeps hours across summer time and the mended key, without people or work", async () => {
  const { instructor, student, courseId, assignmentId, itemId } = await newCourse({
    assignment: { opensAt: "2026-10-24T22:00", dueAt: "2026-11-07T20:00", maxAttempts: 3 },
  });
  await submit(student, itemId, { answer: RIGHT, receivedAt: new Date("2026-10-30") });
  await db().extension.create({ data: { assignmentId, section: "Lab", extraAttempts: 1 } });
  await setJoinLink(instructor, courseId, true);
  const { id, ...first } = await db().revision.findFirst({
    where: { items: { some: { id: itemId } } },
  });
  await db().revision.create({ data: { ...first, number: 2, title: "Mended" } });

  expect(await firstDayOfCourse(instructor, courseId)).toBe("2026-10-24");
  for (const firstDay of [undefined, "2027-02-30"]) {
    await expect(copyCourse(instructor, courseId, { title: "A", firstDay })).rejects.toMatchObject({
      code: "invalid",
    });
  }
  const copy = await copyCourse(instructor, courseId, { title: "Spring", firstDay: "2027-03-06" });
  const made = await db().course.findUnique({
    where: copy,
    include: {
      members: true,
      assignments: {
        include: { extensions: true, items: { include: { revision: true, submissions: true } } },
      },
    },
  });
  const item = { points: 10, submissions: [], revision: { title: "Mended", number: 1 } };
  expect(made).toMatchObject({
    joinCode: null,
    members: [{ accountId: instructor.id }],
    assignments: [{ extensions: [], items: [item] }],
  });
  expect(made.assignments[0].items[0].revision.problemId).not.toBe(first.problemId);
  expect(await getAssignmentSettings(instructor, copy.id, made.assignments[0].id)).toMatchObject({
    published: false,
    opensAt: "2027-03-06T22:00",
    dueAt: "2027-03-20T20:00",
    closesAt: null,
    maxAttempts: 3,
  });
  await expect(
    copyCourse({ ...instructor, mayCreateCourses: false }, courseId, { title: "A" }),
  ).rejects.toMatchObject({ code: "forbidden" });
});

test("the built-in course has every problem, and withholds none from public practice", async () => {
  const instructor = await newAccount({ mayCreateCourses: true });
  const { id } = await createCourse(instructor, { title: "A", timeZone: "UTC", builtIn: true });
  const { length } = await builtInProblems();
  expect(await db().item.count({ where: { assignment: { courseId: id } } })).toBe(length);
  expect(await openProblems()).toHaveLength(length);
});

test.each([
  [{}, "witness"],
  [{ isPractice: true }, "diagnosis"],
  [{ isPractice: true, feedbackLevel: "verdict" }, "verdict"],
])("an assignment made with %j gives feedback up to %s", async (settings, level) => {
  const { instructor, courseId } = await emptyCourse();
  const { id } = await saveAssignment(instructor, courseId, null, { title: "Week", ...settings });
  expect((await getAssignmentSettings(instructor, courseId, id)).feedbackLevel).toBe(level);
});
