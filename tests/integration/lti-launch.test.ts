import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { copyCourse } from "@/lib/server/assignments/copy-course";
import { db } from "@/lib/server/base/db";
import { setDropped } from "@/lib/server/courses/people/members";
import { mergeMembers } from "@/lib/server/courses/people/merge";
import { personalLink } from "@/lib/server/courses/people/personal-links";
import { importRoster } from "@/lib/server/courses/roster/import-roster";
import { answerWithLinks } from "@/lib/server/lms/launch/deep-linking";
import { enter } from "@/lib/server/lms/launch/enter";
import { questionOf } from "@/lib/server/lms/launch/question";
import { keptLaunch, launchProof } from "@/lib/server/lms/launch/receive";
import { tieCourse } from "@/lib/server/lms/launch/ties";
import { fetchRoster } from "@/lib/server/lms/people/lms-roster";
import { publicKeys } from "@/lib/server/lms/platform/tool-keys";
import { assignmentPage, launchPage } from "@/lib/text/addresses";
import { newAccount, newCourse } from "@/tests/support/course";
import { LINKING } from "@/tests/support/lms/claims";
import { verifyJwt } from "@/tests/support/lms/jwt";
import { launch, linkTo, registeredLms, somebody, tiedCourse } from "@/tests/support/lms/launch";
import { listed, newAddress } from "@/tests/support/people";

let canvas, moodle;
beforeAll(async () => {
  [canvas, moodle] = [await registeredLms("canvas"), await registeredLms("moodle")];
});
afterAll(() => [canvas, moodle].forEach((lms) => lms.stop()));

const placeOf = ({ courseId }, { id: accountId }) =>
  db().member.findFirst({ where: { courseId, accountId } });
const kept = ({ id }) => keptLaunch(id, () => launchProof(id).value);

test("a stranger gets one account and one place, also from two clicks at once", async () => {
  const course = await tiedCourse(canvas);
  const visit = { ...course, person: somebody({ name: undefined }) };
  const [first, second] = await Promise.all([launch(canvas, visit), launch(canvas, visit)]);
  expect(first.goTo).toBe(assignmentPage(course.courseId, course.assignmentId));
  expect(second.account.id).toBe(first.account.id);
  expect(await placeOf(course, first.account)).toMatchObject({ role: "student" });
  expect(await db().member.count({ where: { courseId: course.courseId } })).toBe(3);
  await expect(kept(first.launch)).rejects.toThrow("no such launch");

  const elsewhere = await tiedCourse(moodle);
  const { account } = await launch(moodle, { ...elsewhere, person: visit.person });
  expect(account.id).not.toBe(first.account.id);
  await expect(
    personalLink(course.instructor, course.courseId, (await placeOf(course, first.account)).id),
  ).rejects.toThrow("only an administrator");
});

test.each([
  ["canvas", { studentId: "00412345" }],
  ["canvas", { lmsId: "4101" }],
  ["canvas", { login: "aquill" }],
  ["moodle", { login: "aquill" }],
  ["moodle", { email: "ada@lms.example.edu" }],
])("in %s, %o claims a roster's place", async (manner, identifier) => {
  const lms = { canvas, moodle }[manner];
  const course = await tiedCourse(lms);
  const place = await listed(course, { name: "A. Quill", ...identifier });
  const { account } = await launch(lms, { ...course, person: somebody(identifier) });
  expect(await placeOf(course, account)).toMatchObject({ id: place.id, name: "A. Quill" });
  expect(account.email).toBeNull();
});

test("a learner gets no staff place, and none whose student number is another", async () => {
  const course = await tiedCourse(canvas);
  for (const fields of [{ role: "instructor" }, { studentId: "1" }]) {
    const email = newAddress();
    const place = await listed(course, { name: "Ada Quill", email, ...fields });
    const person = somebody({ email, studentId: `2${place.id}` });
    const own = await placeOf(course, (await launch(canvas, { ...course, person })).account);
    expect(own).toMatchObject({ role: "student", email: null, joinedByLink: true });
  }
});

test("rights follow the role in the LMS's course, when that changes", async () => {
  const course = await tiedCourse(canvas);
  const person = somebody();
  const placeAs = async (role) =>
    placeOf(course, (await launch(canvas, { ...course, person: { ...person, role } })).account);
  for (const role of ["ta", "instructor", "student"]) expect((await placeAs(role)).role).toBe(role);
  const { id } = await placeAs("student");
  await db().member.update({ where: { id }, data: { role: "ta" } });
  expect((await placeAs("student")).role).toBe("ta");
  await setDropped(course.instructor, course.courseId, id, true);
  await expect(placeAs("student")).rejects.toThrow("dropped");
});

test("an account is linked only by its owner, in the browser that launched", async () => {
  const course = await tiedCourse(canvas);
  const visit = { ...course, person: somebody({ email: course.student.email }) };
  const first = await launch(canvas, visit);
  expect(first).toMatchObject({ account: null, goTo: launchPage(first.launch.id) });
  await expect(keptLaunch(first.launch.id, () => "a guess")).rejects.toThrow("no such launch");
  const asking = await kept(first.launch);
  await expect(enter(asking, { accountId: (await newAccount()).id })).rejects.toThrow(
    "another account",
  );
  await enter(asking, { accountId: course.student.id });
  expect((await launch(canvas, visit)).account.id).toBe(course.student.id);
});

test("somebody who cannot sign in goes on apart, and is merged later", async () => {
  const course = await tiedCourse(canvas);
  const { student, instructor, courseId } = course;
  const visit = { ...course, person: somebody({ email: student.email }) };
  const { session } = await enter(await kept((await launch(canvas, visit)).launch), "separate");
  expect(session.id).not.toBe(student.id);
  await mergeMembers(instructor, courseId, (await placeOf(course, session)).id, student.memberId);
  const again = await launch(canvas, visit);
  expect(again.account).toBeNull();
  await enter(await kept(again.launch), { accountId: student.id });
  expect((await launch(canvas, visit)).account.id).toBe(student.id);
});

test("a place that staff have released goes to the student's new id in the LMS", async () => {
  const course = await tiedCourse(canvas);
  const as = () => launch(canvas, { ...course, person: somebody({ studentId: "77" }) });
  const { id } = await placeOf(course, (await as()).account);
  expect((await as()).account).toBeNull();
  await db().member.update({ where: { id }, data: { accountId: null } });
  expect((await placeOf(course, (await as()).account)).id).toBe(id);
});

async function firstLaunch(instructor, visit) {
  const { launch: first } = await launch(canvas, {
    person: somebody({ role: "instructor" }),
    ...visit,
  });
  await enter(await kept(first), { accountId: instructor.id });
  return kept(first);
}

test("an instructor ties only a course of their own, and the launch signs in only once", async () => {
  const [own, other] = [await newCourse(), await newCourse()];
  const tying = await firstLaunch(own.instructor, { context: "spring" });
  await expect(enter(tying, "separate")).rejects.toThrow("used already");
  await expect(tieCourse(own.instructor, tying, { existing: other.courseId })).rejects.toThrow(
    "no such course",
  );
  await expect(tieCourse(other.instructor, tying, { existing: other.courseId })).rejects.toThrow(
    "Only the course's",
  );
  await tieCourse(own.instructor, tying, { existing: own.courseId });
  const { account } = await launch(canvas, { context: "spring", person: somebody() });
  expect(await placeOf(own, account)).not.toBeNull();
});

test("links copied in the LMS open the copy here, also two terms later", async () => {
  const { instructor, courseId, assignmentId } = await tiedCourse(canvas);
  const second = await copyCourse(instructor, courseId, { title: "Second" });
  const visit = { context: "third", link: linkTo(canvas, "third", assignmentId) };
  const tying = await firstLaunch(instructor, visit);
  expect(await questionOf(instructor, tying)).toMatchObject({
    looksCopied: true,
    courses: [{ id: courseId }, { id: second.id }],
  });
  await tieCourse(instructor, tying, { copyOf: second.id, input: { title: "Third" } });
  const student = { ...visit, person: somebody() };
  await expect(launch(canvas, student)).rejects.toThrow("not published");
  const where = { course: { title: "Third" } };
  const [copy] = await db().assignment.updateManyAndReturn({ where, data: { published: true } });
  expect((await launch(canvas, student)).goTo).toBe(assignmentPage(copy.courseId, copy.id));
  expect(await db().ltiColumn.findMany({ where: { tie: { contextId: "third" } } })).toMatchObject([
    { assignmentId: copy.id },
  ]);
});

test("deep linking gives a link, a column and dates, for the course's own assignments", async () => {
  const dates = { opensAt: "2030-01-01T09:00", dueAt: "2030-01-08T09:00" };
  const [course, other] = [await tiedCourse(canvas, { assignment: dates }), await newCourse()];
  const asking = await firstLaunch(course.instructor, {
    context: course.context,
    several: false,
    person: somebody({ role: "instructor", email: course.instructor.email }),
  });
  const answer = (id) => answerWithLinks(course.instructor, asking, [id]);
  await expect(answer(other.assignmentId)).rejects.toThrow("no such assignment");
  const claims = verifyJwt((await answer(course.assignmentId)).jwt, await publicKeys());
  expect(claims).toMatchObject({
    iss: canvas.clientId,
    aud: canvas.url,
    [`${LINKING}data`]: "<opaque>",
  });
  expect(claims[`${LINKING}content_items`]).toMatchObject([
    {
      type: "ltiResourceLink",
      custom: { statecraft_assignment: course.assignmentId },
      lineItem: { label: "Homework", scoreMaximum: 10 },
      available: { startDateTime: "2030-01-01T14:00:00.000Z" },
      submission: { endDateTime: "2030-01-08T14:00:00.000Z" },
    },
  ]);
});

test("the roster comes whole or not at all, and previews like a file", async () => {
  const course = await tiedCourse(moodle);
  const { instructor, courseId } = course;
  const early = somebody({ name: "=Early" });
  await launch(moodle, { ...course, person: early });
  moodle.people = [
    { ...early, email: newAddress() },
    somebody({ role: "instructor", login: "teacher" }),
    somebody({ login: "gone", status: "Deleted" }),
    somebody({ login: "away", status: "Inactive" }),
    ...Array.from({ length: 120 }, (_, n) => somebody({ studentId: `00${n}`, login: `s${n}` })),
  ];
  const { csv } = await fetchRoster(instructor, courseId);
  const plan = await importRoster(instructor, courseId, async () => Buffer.from(csv), {
    preview: true,
    drop: "all",
  });
  expect(plan).toMatchObject({
    problems: [],
    notes: [{ code: "not-enrolled", lines: [3] }],
    update: [{ name: "=Early" }],
    drop: [{ id: course.student.memberId }],
  });
  expect(plan.add).toHaveLength(120);
  expect(plan.add.at(-1)).toMatchObject({ studentId: "00119", login: "s119" });

  onTestFinished(() => void delete moodle.intercept);
  moodle.intercept = (url) => (url.searchParams.get("page") === "3" ? { status: 500 } : undefined);
  await expect(fetchRoster(instructor, courseId)).rejects.toThrow("answered 500");
});
