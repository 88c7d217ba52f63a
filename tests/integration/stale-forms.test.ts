import { expect, test } from "vitest";
import { setSiteRole } from "@/lib/server/accounts/administration";
import { renameAccount } from "@/lib/server/accounts/own-account";
import { saveSiteOptions, siteOptions } from "@/lib/server/accounts/site-options";
import { saveAccommodation } from "@/lib/server/assignments/accommodations";
import { setItemAttempts, setItemPoints } from "@/lib/server/assignments/assignment-items";
import { getAssignmentSettings } from "@/lib/server/assignments/assignment-settings";
import { saveDeadlineRules } from "@/lib/server/assignments/deadline-rules";
import { changeExtension, removeExtension } from "@/lib/server/assignments/extensions";
import { listExtensions } from "@/lib/server/assignments/list-extensions";
import { db } from "@/lib/server/base/db";
import { asFields, saveCourse } from "@/lib/server/courses/course-settings";
import { getCourse } from "@/lib/server/courses/list-courses";
import { updateMember } from "@/lib/server/courses/people/members";
import { excuseAssignment, removeExcuse } from "@/lib/server/grades/gradebook/excuses";
import { removeOverride, setOverride } from "@/lib/server/grades/gradebook/overrides";
import { newAccount, newCourse } from "@/tests/support/course";
import { moveStudents } from "@/lib/server/assignments/groups/staff-groups";

const day = (number) => `2030-01-${number}T12:00`;
const from = (seen, changes) => ({ ...seen, ...changes, seen: JSON.stringify(seen) });
const clash = (clashes) => ({ code: "conflict", details: { clashes } });

async function settingsTab() {
  const course = await newCourse({ assignment: { dueAt: day(10) } });
  const read = () => getAssignmentSettings(course.instructor, course.courseId, course.assignmentId);
  const opened = await read();
  return { ...course, read, save: (changes) => course.changeAssignment(from(opened, changes)) };
}

test("a stale Settings tab keeps the newer deadline, and stores its own change", async () => {
  const { read, save } = await settingsTab();
  await save({ dueAt: day(20) });
  await save({ title: "Renamed" });
  expect(await read()).toMatchObject({ title: "Renamed", dueAt: day(20) });
  await expect(save({ dueAt: day(15), title: "Renamed", maxAttempts: 2 })).rejects.toMatchObject(
    clash({ dueAt: day(20) }),
  );
  expect(await read()).toMatchObject({ dueAt: day(20), maxAttempts: null });
});

test("two edits that contradict each other are refused, and of two at once one wins", async () => {
  const { read, save } = await settingsTab();
  const both = await Promise.allSettled([save({ dueAt: day(20) }), save({ dueAt: day(21) })]);
  expect(both.map(({ status }) => status).sort()).toEqual(["fulfilled", "rejected"]);
  await expect(save({ closesAt: day(15) })).rejects.toMatchObject({ code: "invalid" });
  expect((await read()).closesAt).toBeNull();
});

test("a change of the course's time zone does not move a deadline by way of an open tab", async () => {
  const { instructor, courseId, assignmentId, save } = await settingsTab();
  const row = () => db().assignment.findUnique({ where: { id: assignmentId } });
  const { dueAt } = await row();
  await saveCourse(instructor, courseId, { title: "Moved", timeZone: "Asia/Tokyo" });
  await save({ title: "Renamed" });
  expect(await row()).toMatchObject({ title: "Renamed", dueAt });
});

test("every form that edits a stored value refuses to replace one that it has not seen", async () => {
  const { instructor, student, courseId, assignmentId, itemId } = await settingsTab();
  const { memberId } = student;
  const administrator = await newAccount({ isAdministrator: true });
  const inCourse =
    (service, ...ids) =>
    (input) =>
      service(instructor, courseId, ...ids, input);
  const course = asFields(await getCourse(instructor, courseId));
  const forms = [
    [inCourse(saveCourse), course, "title", "A", "B"],
    [inCourse(saveDeadlineRules), { lateDays: 0 }, "lateDays", 1, 2],
    [inCourse(saveAccommodation, memberId), { timeFactor: 1, extraDays: 0 }, "extraDays", 1, 2],
    [inCourse(setItemPoints, itemId), { points: 10 }, "points", 1, 2],
    [inCourse(setItemAttempts, itemId), { maxAttempts: null }, "maxAttempts", 1, 2],
    [inCourse(updateMember, memberId), { name: student.name, role: "student" }, "name", "A", "B"],
    [inCourse(changeExtension, assignmentId), { memberId }, "dueAt", day(11), day(12)],
    [(input) => renameAccount(student, input), { name: student.name }, "name", "A", "B"],
    [
      (input) => setSiteRole(administrator, student.id, input),
      { role: "member" },
      "role",
      "instructor",
      "administrator",
    ],
  ];
  for (const [save, opened, field, theirs, mine] of forms) {
    await save(from(opened, { [field]: theirs }));
    const refused = expect(save(from(opened, { [field]: mine })), field).rejects;
    await refused.toMatchObject(clash({ [field]: theirs }));
    await save(from({ ...opened, [field]: theirs }, { [field]: mine }));
  }

  const [{ fields }] = (await listExtensions(instructor, courseId, assignmentId)).extensions;
  const withdraw = inCourse(removeExtension, assignmentId);
  await expect(withdraw(from({ ...fields, dueAt: day(11) }, { memberId }))).rejects.toMatchObject(
    clash({ dueAt: day(12) }),
  );
  await withdraw(from(fields, { memberId }));

  const [cell, target] = [
    { memberId, itemId },
    { memberId, assignmentId },
  ];
  const [override, excuse] = [inCourse(setOverride, cell), inCourse(excuseAssignment, target)];
  await override(from({ override: null }, { points: 3, reason: "Oral" }));
  await excuse(from({ excuse: null }, { reason: "Ill" }));
  for (const [stale, opened] of [
    [override, { override: null }],
    [inCourse(removeOverride, cell), { override: "excused, “Away”" }],
    [excuse, { excuse: null }],
    [inCourse(removeExcuse, target), { excuse: "Away" }],
  ]) {
    await expect(stale(from(opened, { points: 1, reason: "Other" }))).rejects.toMatchObject({
      code: "conflict",
    });
  }
  await inCourse(removeOverride, cell)(from({ override: "overridden to 3, “Oral”" }));

  const options = await siteOptions();
  await saveSiteOptions(administrator, from(options, { practiceOn: false }));
  await saveSiteOptions(administrator, from(options, { playgroundOn: false }));
  expect(await siteOptions()).toEqual({ practiceOn: false, playgroundOn: false });
  await saveSiteOptions(administrator, options);
});

test("a student is not moved out of a group that staff have not seen them in", async () => {
  const { instructor, student, courseId, assignmentId } = await newCourse({
    assignment: { groupSize: 2 },
  });
  const { memberId } = student;
  const move = (seen, group) =>
    moveStudents(
      instructor,
      { courseId, assignmentId },
      from({ [memberId]: seen }, { memberIds: [memberId], group }),
    );
  await move(null, "Red");
  await expect(move(null, "Blue")).rejects.toMatchObject(clash({ [memberId]: "Red" }));
  await move("Red", "Blue");
});
