import { beforeAll, expect, test } from "vitest";
import { inviteInstructor, resetLink } from "@/lib/server/accounts/administration";
import { sha256 } from "@/lib/server/base/secrets";
import { setArchived } from "@/lib/server/courses/course-settings";
import { db } from "@/lib/server/base/db";
import { enqueueMail } from "@/lib/server/accounts/mail-job";
import { updateMember } from "@/lib/server/courses/people/members";
import { mergeMembers } from "@/lib/server/courses/people/merge";
import { erasePerson } from "@/lib/server/site/privacy/erase-person";
import { exportPerson } from "@/lib/server/site/privacy/export-person";
import { describePerson, personNamed } from "@/lib/server/site/privacy/find-person";
import { settings } from "@/lib/server/base/settings";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { respondTo } from "@/lib/server/work/marking/respond";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse, RIGHT } from "@/tests/support/course";
import { AWKWARD_TEXT, fillSite, marksOf } from "@/tests/support/filled-site";
import { emptyCourse, joined, listed, placeOf } from "@/tests/support/people";
import { statecraft } from "@/tests/support/site";
import { everyRow } from "@/tests/support/whole-database";

let site, elsewhere, unclaimed, submissionIds;

/** The rows, of any table of the site or its queue, that hold one of the texts. */
async function rowsWith(texts) {
  const tables = await everyRow(settings().databaseUrl, ["public", "graphile_worker"]);
  return Object.entries(tables).flatMap(([table, rows]) =>
    rows
      .filter((row) => texts.some((text) => row.toLowerCase().includes(text.toLowerCase())))
      .map((row) => `${table} ${row}`),
  );
}

beforeAll(async () => {
  site = await fillSite();
  const { administrator, instructor, courseId, student } = site;
  const { email, memberId } = student;
  const renamed = { name: "Ada Married", email, login: "aquill", studentId: "00499999" };
  await updateMember(instructor, courseId, memberId, renamed);
  elsewhere = await emptyCourse();
  unclaimed = await listed(elsewhere, { name: "A. Quill", email });
  await enqueueMail(db(), [
    { resetFor: email },
    { memberId: unclaimed.id, issuerId: instructor.id },
  ]);
  await setArchived(elsewhere.instructor, elsewhere.courseId, true);
  await resetLink(administrator, student.id);
  await inviteInstructor(administrator, { email });
  submissionIds = (await db().submission.findMany({ where: { memberId } })).map(({ id }) => id);
});

test("only an administrator sees, exports or erases a person", async () => {
  for (const service of [describePerson, exportPerson, erasePerson]) {
    await expect(service(site.instructor, site.student.id)).rejects.toThrow(
      "Only an administrator",
    );
  }
});

test("an export holds the person's rows, and nothing secret or of anybody else", async () => {
  const { administrator, student, token } = site;
  const text = await exportPerson(administrator, student.id);
  const { account, places, history } = JSON.parse(text);
  expect(account).toMatchObject({
    email: student.email,
    tokens: [{ label: "Ada Quill's laptop" }],
  });
  expect(places.map(({ name }) => name).sort()).toEqual(["A. Quill", "Ada Married"]);
  const own = places.find(({ id }) => id === student.memberId);
  expect(own.submissions.map(({ id }) => id).sort()).toEqual(submissionIds.sort());
  expect(own.submissions[0]).toMatchObject({
    comments: [{ text: AWKWARD_TEXT }],
    results: [{}, { score: 100 / 3 / 100 }],
  });
  for (const part of ["variants", "drafts", "extensions", "overrides"])
    expect(own[part]).not.toEqual([]);
  expect(history.map(({ action }) => action)).toEqual(
    expect.arrayContaining(["member.create", "member.update", "submissions.mark", "link.create"]),
  );

  const others = await db().submission.findMany({ where: { id: { notIn: submissionIds } } });
  const absent = [student.passwordHash, sha256(token), '"spec"', '"feedback"', "Late Student"];
  for (const secret of [...absent, ...others.map(({ id }) => id)])
    expect(text).not.toContain(secret);
});

test("erasing leaves no trace in any table, and changes nobody else's marks", async () => {
  const { administrator, instructor, courseId, student } = site;
  const traces = [
    ...[student.id, student.memberId, unclaimed.id, ...submissionIds],
    ...[student.email, sha256(student.id), "Quill", "Ada Married", "00412345", "00499999"],
  ];
  const marks = await marksOf(instructor, courseId);
  const everything = await rowsWith([""]);
  const theirs = await rowsWith(traces);
  await erasePerson(administrator, student.id);

  expect(await rowsWith(traces)).toEqual([]);
  expect(await rowsWith([""])).toEqual(
    expect.arrayContaining(everything.filter((row) => !theirs.includes(row))),
  );
  expect(await marksOf(instructor, courseId)).toEqual(
    marks.filter((row) => row.student !== "Ada Married"),
  );
  const shared = await db().auditEntry.findFirst({ where: { action: "submissions.mark" } });
  expect(shared.details.submissionIds).toHaveLength(1);
});

test("what a merge kept of a place that is gone is erased too", async () => {
  const course = await emptyCourse();
  const joiner = await joined(course, "typed-by-bo");
  const place = await placeOf(course.courseId, joiner);
  const row = await listed(course, { name: "Bo Rostered", studentId: "77001122" });
  await mergeMembers(course.instructor, course.courseId, place.id, row.id);
  await erasePerson(null, joiner.id);
  expect(
    await rowsWith([joiner.id, place.id, row.id, "typed-by-bo", "Joiner", "Rostered", "77001122"]),
  ).toEqual([]);
});

test("an address that anybody may have typed reaches no place, and the command asks first", async () => {
  const course = await emptyCourse();
  const email = "cy@example.edu";
  const row = await listed(course, { name: "Cy Unclaimed", email });
  const typist = await joined(await emptyCourse(), email);
  expect(await describePerson(null, typist.id)).toMatchObject({
    places: [{}],
    lookalikes: [{ id: row.id }],
  });
  await expect(personNamed(email)).rejects.toThrow(new RegExp(`${typist.id}[^]*${row.id}`));

  const { databaseUrl, secret } = settings();
  const user = (...args) =>
    statecraft(["user", ...args], { DATABASE_URL: databaseUrl, STATECRAFT_SECRET: secret }).ended;
  const [exported, asked] = await Promise.all([user("export", row.id), user("erase", row.id)]);
  expect(JSON.parse(exported.stdout)).toMatchObject({ account: null, places: [{ email }] });
  expect(asked).toMatchObject({ code: 2, stderr: expect.stringMatching(/Cy Unclaimed[^]*--yes/) });
  expect(await user("erase", row.id, "--yes")).toMatchObject({ code: 0 });
  expect(await rowsWith([row.id, "Cy Unclaimed"])).toEqual([]);
  expect(await db().account.count({ where: { id: typist.id } })).toBe(1);
});

test("marks outlive the assistant who gave them, and nobody is left without an instructor", async () => {
  const { instructor, student, courseId, itemId } = await newCourse();
  const assistant = await enrol(courseId, "ta", { name: "Di Assistant" });
  const { report } = await submit(student, itemId, { answer: RIGHT, receivedAt: new Date() });
  await respondTo(assistant, courseId, {
    submissionIds: [report.id],
    percent: 50,
    comment: "Half",
  });
  await erasePerson(null, assistant.id);
  expect(await rowsWith([assistant.email, assistant.memberId, "Di Assistant"])).toEqual([]);
  expect(await db().account.findUnique({ where: { id: assistant.id } })).toMatchObject({
    name: "Erased account",
    passwordHash: null,
  });
  expect(await getSubmission(student, report.id)).toMatchObject({ score: 0.5 });

  await expect(erasePerson(null, instructor.id)).rejects.toThrow("only instructor");
  await expect(erasePerson(null, site.administrator.id)).rejects.toThrow("administrator");
});
