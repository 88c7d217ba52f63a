import { beforeAll, expect, test } from "vitest";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { deleteAssignment } from "@/lib/server/assignments/delete-assignment";
import { excuseAssignment, removeExcuse } from "@/lib/server/grades/gradebook/excuses";
import { removeExtension, saveExtension } from "@/lib/server/assignments/extensions";
import { listExtensions } from "@/lib/server/assignments/list-extensions";
import { publishAssignment } from "@/lib/server/assignments/publish-assignment";
import { db } from "@/lib/server/base/db";
import { getAuditTrail } from "@/lib/server/grades/gradebook/audit-trail";
import { getClassProgress } from "@/lib/server/grades/gradebook/class-progress";
import { getGradebookPage } from "@/lib/server/grades/gradebook/gradebook-page";
import { removeOverride, setOverride } from "@/lib/server/grades/gradebook/overrides";
import {
  getAssignmentRecord,
  getStudentRecord,
} from "@/lib/server/grades/gradebook/student-record";
import { getInsight } from "@/lib/server/grades/insight/get-insight";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import {
  applyRegrade,
  discardRegrade,
  previewRegrade,
  undoRegrade,
} from "@/lib/server/grades/regrade/regrade-steps";
import { getMarkingGuide } from "@/lib/server/work/marking/marking-guide";
import { getMarkingQueue, nextToMark } from "@/lib/server/work/marking/marking-queue";
import { respondTo } from "@/lib/server/work/marking/respond";
import { getStaffNotes, removeComment } from "@/lib/server/work/marking/staff-notes";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newAccount, newCourse, RIGHT } from "@/tests/support/course";

let own, other, people;

async function courseWithWork() {
  const course = await newCourse({ assignment: { maxAttempts: 1 } });
  const { report } = await submit(course.student, course.itemId, {
    answer: RIGHT,
    receivedAt: new Date(),
  });
  return { ...course, memberId: course.student.memberId, submissionId: report.id };
}

beforeAll(async () => {
  [own, other] = [await courseWithWork(), await courseWithWork()];
  people = {
    instructor: own.instructor,
    ta: await enrol(own.courseId, "ta"),
    student: own.student,
    droppedTa: await enrol(own.courseId, "ta", { droppedAt: new Date() }),
    stranger: other.instructor,
    administrator: await newAccount({ isAdministrator: true }),
  };
});

const INSTRUCTOR = ["instructor"];
const STAFF = [...INSTRUCTOR, "ta"];

const newComment = ({ submissionId, instructor }) =>
  db().comment.create({ data: { submissionId, authorId: instructor.id, text: "Hello" } });
const newAssignment = ({ instructor, courseId }) =>
  saveAssignment(instructor, courseId, null, { title: "Spare" });
const latestRegrade = async ({ itemId }) =>
  (await db().regrade.findFirst({ where: { itemId }, orderBy: { id: "desc" } }))?.id ?? 0;

/** Each with who may call it, its arguments after the course, and the ids that it is given. */
const SERVICES = [
  [getGradebookPage, STAFF, (c) => [{ assignment: c.assignmentId }], "assignmentId"],
  [getStudentRecord, STAFF, (c) => [c.memberId], "memberId"],
  [getAssignmentRecord, STAFF, (c) => [c.memberId, c.assignmentId], "memberId", "assignmentId"],
  [getAuditTrail, STAFF, (c) => [{ student: c.memberId }], "memberId"],
  [setOverride, STAFF, (c) => [c, { points: 1, reason: "Agreed" }], "memberId", "itemId"],
  [removeOverride, STAFF, (c) => [c], "memberId", "itemId"],
  [excuseAssignment, STAFF, (c) => [c, { reason: "Ill" }], "memberId", "assignmentId"],
  [removeExcuse, STAFF, (c) => [c], "memberId", "assignmentId"],
  [listExtensions, STAFF, (c) => [c.assignmentId], "assignmentId"],
  [
    saveExtension,
    INSTRUCTOR,
    (c) => [c.assignmentId, { ...c, extraAttempts: 1 }],
    "memberId",
    "assignmentId",
  ],
  [removeExtension, INSTRUCTOR, (c) => [c.assignmentId, c], "memberId", "assignmentId"],
  [deleteAssignment, INSTRUCTOR, async (c) => [(await newAssignment(c)).id]],
  [publishAssignment, INSTRUCTOR, (c) => [c.assignmentId], "assignmentId"],
  [getClassProgress, STAFF, () => []],
  [getMarkingQueue, STAFF, () => []],
  [nextToMark, STAFF, (c) => [c.submissionId]],
  [getMarkingGuide, STAFF, (c) => [c.submissionId], "submissionId"],
  [getStaffNotes, STAFF, (c) => [c.submissionId], "submissionId"],
  [respondTo, STAFF, (c) => [{ submissionIds: [c.submissionId], percent: 5 }], "submissionId"],
  [removeComment, STAFF, async (c) => [c.submissionId, (await newComment(c)).id], "submissionId"],
  [getInsight, STAFF, (c) => [c.itemId], "itemId"],
].map(([service, allowed, rest, ...ids]) => ({
  name: service.name,
  call: async (who, course) => service(who, course.courseId, ...(await rest(course))),
  allowed,
  ids,
}));

const REGRADING = [getRegrade, discardRegrade, previewRegrade, applyRegrade, undoRegrade].map(
  (service) => ({
    name: service.name,
    call: async (who, course) => service(who, course, await latestRegrade(course), false),
    allowed: INSTRUCTOR,
    ids: ["itemId"],
  }),
);

test.each([...SERVICES, ...REGRADING])(
  "$name is for $allowed, and only on the course's own rows",
  async ({ call, allowed, ids }) => {
    const admitted = [];
    for (const [name, person] of Object.entries(people)) {
      await call(person, own).then(
        () => admitted.push(name),
        (error) => expect(["not-found", "forbidden"], String(error)).toContain(error.code),
      );
    }
    expect(admitted).toEqual(allowed);
    for (const id of ids) {
      await expect(call(own.instructor, { ...own, [id]: other[id] }), id).rejects.toMatchObject({
        code: "not-found",
      });
    }
  },
);

test("another course's assignment cannot be deleted", async () => {
  const { id } = await newAssignment(other);
  await expect(deleteAssignment(own.instructor, own.courseId, id)).rejects.toMatchObject({
    code: "not-found",
  });
});
