import { beforeAll, expect, test } from "vitest";
import {
  inviteInstructor,
  listAccounts,
  resetLink,
  setSiteRole,
} from "@/lib/server/accounts/administration";
import {
  getAssignmentSettings,
  saveAssignment,
} from "@/lib/server/assignments/assignment-settings";
import { listAssignments } from "@/lib/server/grades/gradebook/list-assignments";
import { addProblems } from "@/lib/server/assignments/add-problems";
import {
  listItems,
  moveItem,
  removeItem,
  setItemPoints,
} from "@/lib/server/assignments/assignment-items";
import { deleteProblem } from "@/lib/server/problems/delete-problem";
import { duplicateProblem } from "@/lib/server/problems/duplicate-problem";
import { exportProblems } from "@/lib/server/problems/export-problems";
import { importProblems } from "@/lib/server/assignments/import-problems";
import { inspectWork } from "@/lib/server/problems/inspect-work";
import { listProblems } from "@/lib/server/problems/list-problems";
import { openWork } from "@/lib/server/problems/open-work";
import {
  discardProblemDraft,
  getProblemDraft,
  saveProblemDraft,
} from "@/lib/server/problems/problem-drafts";
import { getProblemHistory } from "@/lib/server/problems/problem-history";
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { saveProblem } from "@/lib/server/assignments/save-problem";
import { getTrial, gradeTrial, solveTrial } from "@/lib/server/work/practice/trial";
import { copyCourse, firstDayOfCourse } from "@/lib/server/assignments/copy-course";
import { saveCourse, setArchived } from "@/lib/server/courses/course-settings";
import { getCourse } from "@/lib/server/courses/list-courses";
import { getDraft, saveDraft } from "@/lib/server/work/exercise/drafts";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { getSolution } from "@/lib/server/work/exercise/get-solution";
import { mailPersonalLink, mailPersonalLinks } from "@/lib/server/courses/people/mail-requests";
import { setJoinLink } from "@/lib/server/courses/people/join-link";
import { listPeople } from "@/lib/server/courses/people/list-people";
import { addMember, setDropped, updateMember } from "@/lib/server/courses/people/members";
import { mergeMembers } from "@/lib/server/courses/people/merge";
import { personalLink, personalLinksCsv } from "@/lib/server/courses/people/personal-links";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { saveSiteOptions } from "@/lib/server/accounts/site-options";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { listSubmissions } from "@/lib/server/work/marking/list-submissions";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, enrol, newAccount, newCourse, RIGHT } from "@/tests/support/course";

const offer = () => ({ answer: RIGHT, receivedAt: new Date() });
const spare = (assignmentId) =>
  createProblem(course.instructor, course.courseId, assignmentId, CONVERSION);
let course, other, problemId, submissionId, people;

beforeAll(async () => {
  [course, other] = [await newCourse(), await newCourse()];
  submissionId = (await submit(course.student, course.itemId, offer())).report.id;
  [{ problemId }] = await listItems(course.instructor, course.courseId, course.assignmentId);
  people = {
    instructor: course.instructor,
    ta: await enrol(course.courseId, "ta"),
    author: course.student,
    classmate: await enrol(course.courseId),
    dropped: await enrol(course.courseId, "student", { droppedAt: new Date() }),
    stranger: other.instructor,
    administrator: await newAccount({ isAdministrator: true }),
  };
});

const INSTRUCTOR = ["instructor"];
const STAFF = [...INSTRUCTOR, "ta"];
const MEMBERS = [...STAFF, "author", "classmate"];
const draft = { answer: {}, lineage: [{ writer: "tab", sequence: 1 }] };

function pastTheRoleCheck(error) {
  if (error.code !== "conflict") throw error;
}

test.each([
  ["getCourse", MEMBERS, (who) => getCourse(who, course.courseId)],
  ["listAssignments", MEMBERS, (who) => listAssignments(who, course.courseId)],
  ["getItem", MEMBERS, (who) => getItem(who, course.itemId)],
  ["submit", MEMBERS, (who) => submit(who, course.itemId, offer())],
  ["getDraft", MEMBERS, (who) => getDraft(who, course.itemId)],
  ["saveDraft", MEMBERS, (who) => saveDraft(who, course.itemId, draft)],
  ["getSubmission", [...STAFF, "author"], (who) => getSubmission(who, submissionId)],
  ["getSolution", STAFF, (who) => getSolution(who, course.itemId)],
  ["listSubmissions", STAFF, (who) => listSubmissions(who, course.courseId)],
  ["getGradebook", STAFF, (who) => getGradebook(who, course.courseId)],
  [
    "markSubmission",
    STAFF,
    (who) => markSubmission(who, course.courseId, submissionId, { percent: 5 }),
  ],
  [
    "getAssignmentSettings",
    INSTRUCTOR,
    (who) => getAssignmentSettings(who, course.courseId, course.assignmentId),
  ],
  [
    "saveAssignment",
    INSTRUCTOR,
    (who) => saveAssignment(who, course.courseId, null, { title: "New" }),
  ],
  [
    "createProblem",
    INSTRUCTOR,
    (who) => createProblem(who, course.courseId, course.assignmentId, CONVERSION),
  ],
  ...[
    [listProblems, STAFF],
    [getProblemHistory, STAFF, () => [problemId]],
    [exportProblems, STAFF, () => [[]]],
    [getTrial, STAFF, () => [{ address: problemId, seed: 0 }]],
    [gradeTrial, STAFF, () => [{ address: problemId, seed: 0 }, offer()]],
    [solveTrial, STAFF, () => [{ address: problemId, seed: 0 }]],
    [openWork, INSTRUCTOR, () => [problemId]],
    [inspectWork, INSTRUCTOR, () => [CONVERSION]],
    [
      saveProblemDraft,
      INSTRUCTOR,
      () => [problemId, { ...draft, answer: { basedOn: 1, problem: CONVERSION } }],
    ],
    [getProblemDraft, INSTRUCTOR, () => [problemId]],
    [discardProblemDraft, INSTRUCTOR, () => [problemId]],
    [saveProblem, INSTRUCTOR, () => [problemId, { ...CONVERSION, basedOn: 1 }]],
    [reviseProblem, INSTRUCTOR, () => [problemId, { ...CONVERSION, basedOn: 1 }]],
    [duplicateProblem, INSTRUCTOR, () => [problemId]],
    [deleteProblem, INSTRUCTOR, async () => [(await spare(null)).id]],
    [importProblems, INSTRUCTOR, () => [{ name: "a.yaml", read: async () => Buffer.alloc(0) }]],
    [addProblems, INSTRUCTOR, () => [course.assignmentId, { problems: [problemId], points: 1 }]],
    [listItems, INSTRUCTOR, () => [course.assignmentId]],
    [moveItem, INSTRUCTOR, () => [course.itemId, "up"]],
    [setItemPoints, INSTRUCTOR, () => [course.itemId, { points: 10 }]],
    [removeItem, INSTRUCTOR, async () => [(await spare(course.assignmentId)).id]],
  ].map(([service, allowed, rest = () => []]) => [
    service.name,
    allowed,
    async (who) => service(who, course.courseId, ...(await rest())),
  ]),
  [
    "saveCourse",
    INSTRUCTOR,
    (who) =>
      saveCourse(who, course.courseId, { title: "Sample course", timeZone: "America/New_York" }),
  ],
  ["setArchived", INSTRUCTOR, (who) => setArchived(who, course.courseId, false)],
  ["firstDayOfCourse", INSTRUCTOR, (who) => firstDayOfCourse(who, course.courseId)],
  ["copyCourse", INSTRUCTOR, (who) => copyCourse(who, course.courseId, { title: "Copy" })],
  ["listPeople", STAFF, (who) => listPeople(who, course.courseId)],
  ["addMember", INSTRUCTOR, (who) => addMember(who, course.courseId, { name: "New" })],
  [
    "updateMember",
    INSTRUCTOR,
    (who) => updateMember(who, course.courseId, people.dropped.memberId, { name: "New" }),
  ],
  [
    "setDropped",
    INSTRUCTOR,
    (who) => setDropped(who, course.courseId, people.dropped.memberId, true),
  ],
  ["setJoinLink", INSTRUCTOR, (who) => setJoinLink(who, course.courseId, true)],
  ["personalLink", STAFF, (who) => personalLink(who, course.courseId, people.classmate.memberId)],
  ["personalLinksCsv", STAFF, (who) => personalLinksCsv(who, course.courseId)],
  [
    "mailPersonalLinks",
    STAFF,
    (who) => mailPersonalLinks(who, course.courseId).catch(pastTheRoleCheck),
  ],
  [
    "mailPersonalLink",
    STAFF,
    (who) =>
      mailPersonalLink(who, course.courseId, course.student.memberId).catch(pastTheRoleCheck),
  ],
  [
    "mergeMembers",
    STAFF,
    (who) =>
      mergeMembers(who, course.courseId, course.student.memberId, people.classmate.memberId).catch(
        pastTheRoleCheck,
      ),
  ],
  ["listAccounts", ["administrator"], (who) => listAccounts(who)],
  [
    "setSiteRole",
    ["administrator"],
    (who) => setSiteRole(who, course.student.id, { role: "member" }),
  ],
  [
    "inviteInstructor",
    ["administrator"],
    (who) => inviteInstructor(who, { email: "new@example.edu" }),
  ],
  ["resetLink", ["administrator"], (who) => resetLink(who, course.student.id)],
  [
    "saveSiteOptions",
    ["administrator"],
    (who) => saveSiteOptions(who, { practiceOn: true, playgroundOn: true }),
  ],
])("%s is for %j", async (_name, allowed, call) => {
  const admitted = [];
  for (const [name, person] of Object.entries(people)) {
    await call(person).then(
      () => admitted.push(name),
      (error) => expect(["not-found", "forbidden"], String(error)).toContain(error.code),
    );
  }
  expect(admitted).toEqual(allowed);
});

test("naming one's own course does not open another course's rows", async () => {
  const { instructor, courseId } = other;
  for (const call of [
    () => markSubmission(instructor, courseId, submissionId, { percent: 5 }),
    () => saveAssignment(instructor, courseId, course.assignmentId, { title: "Mine" }),
    () => createProblem(instructor, courseId, course.assignmentId, CONVERSION),
  ]) {
    await expect(call()).rejects.toMatchObject({ code: "not-found" });
  }
  expect(
    (await listSubmissions(instructor, courseId, { memberId: course.student.memberId })).rows,
  ).toEqual([]);
});

test.each([{ published: false }, { opensAt: "2999-01-01T00:00" }])(
  "students see no problem while %j",
  async (assignment) => {
    const { student, instructor, courseId, itemId } = await newCourse({ assignment });
    await expect(getItem(student, itemId)).rejects.toMatchObject({ code: "not-found" });
    expect(JSON.stringify(await listAssignments(student, courseId))).not.toContain(
      CONVERSION.title,
    );
    expect((await getItem(instructor, itemId)).title).toBe(CONVERSION.title);
  },
);

test("an id with a NUL is simply not found", async () => {
  await expect(getItem(course.student, "a\0")).rejects.toMatchObject({ code: "not-found" });
});
