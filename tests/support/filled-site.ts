import { KIND_NAMES } from "@/lib/exercises/registry";
import { createToken } from "@/lib/server/accounts/api-tokens";
import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { newProblemId, saveProblemDraft } from "@/lib/server/problems/problem-drafts";
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { db } from "@/lib/server/base/db";
import { saveDraft } from "@/lib/server/work/exercise/drafts";
import { getGradebook } from "@/lib/server/grades/gradebook/get-gradebook";
import { setOverride } from "@/lib/server/grades/gradebook/overrides";
import { inThread } from "@/lib/server/base/threads";
import { currentInstance, hasVariants } from "@/lib/server/work/items/instance";
import { accessItem } from "@/lib/server/work/items/item-access";
import { addItem } from "@/lib/server/assignments/add-item";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { builtInProblems } from "@/lib/server/problems/library";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import { regradeJob } from "@/lib/server/grades/regrade/regrade-job";
import { applyRegrade, previewRegrade } from "@/lib/server/grades/regrade/regrade-steps";
import { respondTo } from "@/lib/server/work/marking/respond";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newAccount, newCourse, ONE_SLIP, RIGHT } from "./course";
import { fillLtiTables } from "./lms/rows";
import { listed } from "./people";
import { plantPage } from "./pictures";

/** What COPY escapes, what ends its data, and what some readers take for the end of a line. */
export const AWKWARD_TEXT = "Zoë\t\\N 😀\r\n\\.\n\u2028 'end'";

const DUE_AT = new Date("2026-03-01T12:00:00Z");
const daysAfterDue = (days) => new Date(DUE_AT.getTime() + days * 86_400_000);
const lineage = [{ writer: "tab", sequence: 1 }];

async function answerEveryKind({ instructor, courseId }, student) {
  const settings = { title: "Every kind", published: true };
  const { id: assignmentId } = await saveAssignment(instructor, courseId, null, settings);
  const library = await builtInProblems();
  for (const name of KIND_NAMES) {
    const ofKind = library.filter(({ kind }) => kind === name);
    const problem = ofKind.find(hasVariants) ?? ofKind[0];
    const { id } = await db().$transaction((transaction) =>
      addItem(transaction, { courseId, assignmentId, authorId: instructor.id, points: 3, problem }),
    );
    const access = await accessItem(student, id, new Date());
    const { kind, spec } = await currentInstance(access);
    const { answer } = await inThread("slow", "solve", { kind, spec, notation: access.notation });
    await submit(student, id, { answer, receivedAt: new Date() });
  }
}

/** One regrade is applied, and the next is left with its work still to do. */
async function regradeTwice({ instructor, courseId, assignmentId }, students) {
  const problem = (regex) => ({
    title: "A regex",
    statement: "Words that end with 01.",
    kind: "construct",
    spec: { preset: "describe", answer: "regex", alphabet: ["0", "1"], key: { regex } },
    points: 5,
  });
  const { id: itemId } = await createProblem(
    instructor,
    courseId,
    assignmentId,
    problem("(0+1)*1"),
  );
  for (const student of students) {
    await submit(student, itemId, { answer: { regex: "(0+1)*01" }, receivedAt: daysAfterDue(-1) });
  }
  const target = { courseId, itemId };
  async function preview(regex) {
    const { problemId, newestRevision: basedOn } = await getRegrade(instructor, target);
    await reviseProblem(instructor, courseId, problemId, { ...problem(regex), basedOn });
    await previewRegrade(instructor, target);
    return (await getRegrade(instructor, target)).latest.id;
  }
  const id = await preview("(0+1)*01");
  await regradeJob({ id });
  await applyRegrade(instructor, target, id, false);
  return preview("(1+0)*01");
}

/** A site in which every table has rows, and `student` has some in each that can hold theirs. */
export async function fillSite() {
  const administrator = await newAccount({ isAdministrator: true });
  const course = await newCourse({
    assignment: {
      dueAt: "2026-03-01T07:00",
      closesAt: "2026-03-09T07:00",
      latePercentPerDay: 10,
    },
  });
  const { instructor, courseId, assignmentId, itemId } = course;
  const student = await enrol(courseId, "student", { name: "Ada Quill", studentId: "00412345" });
  const late = await enrol(courseId, "student", { name: "Late Student" });
  const waiting = await enrol(courseId, "student", { name: "Waiting Student" });
  await listed(course, { name: "Unclaimed Student" });

  const send = async (who, answer, days) =>
    (
      await submit(who, itemId, {
        answer,
        receivedAt: daysAfterDue(days),
        idempotencyKey: "k" + days,
      })
    ).report.id;
  const slips = [await send(student, ONE_SLIP, -2), await send(late, ONE_SLIP, -2)];
  await send(late, RIGHT, 1.5);
  await send(student, RIGHT, 1.5);
  const pendingId = await send(waiting, RIGHT, -1);
  await db().result.deleteMany({ where: { submissionId: pendingId } });
  await respondTo(instructor, courseId, {
    submissionIds: slips,
    percent: 100 / 3,
    comment: AWKWARD_TEXT,
  });

  await answerEveryKind(course, student);
  const regradeId = await regradeTwice(course, [student, late]);
  const { memberId } = student;
  await saveExtension(instructor, courseId, assignmentId, { memberId, dueAt: "2026-03-03T07:00" });
  await db().sitting.create({
    data: { assignmentId, memberId, startedAt: DUE_AT, itemIds: [itemId] },
  });
  const override = { points: 0.3, reason: "Ada Quill copied" };
  await setOverride(instructor, courseId, { memberId, itemId }, override);
  await saveDraft(student, itemId, { answer: { regex: `\0${AWKWARD_TEXT}` }, lineage });
  await saveProblemDraft(instructor, courseId, newProblemId(), {
    answer: { basedOn: 0, problem: { title: "Unfinished", kind: "construct", spec: {} } },
    lineage,
  });
  await db().savedComment.create({
    data: { itemId, text: AWKWARD_TEXT, rowTitles: [AWKWARD_TEXT], share: -1 / 3 },
  });
  await db().markingClaim.create({
    data: { submissionId: slips[0], markerId: instructor.id, expiresAt: new Date("2999-01-01") },
  });
  await plantPage({ courseId, memberId, itemId, kept: true });
  const group = await db().group.create({
    data: { assignmentId, name: "Group 1", joinCode: "abcd2345", seed: 1 },
  });
  await db().groupMember.create({ data: { assignmentId, memberId, groupId: group.id } });
  const partner = await enrol(courseId, "student", { name: "Partner Student" });
  await db().share.create({ data: { submissionId: slips[1], memberId: partner.memberId } });
  await db().disputeMessage.createMany({
    data: [{ memberId }, { replierId: instructor.id }].map((author) => ({
      ...{ ...author, submissionId: slips[0], text: `Ada Quill ${AWKWARD_TEXT}` },
    })),
  });
  await db().markChange.create({ data: { submissionId: slips[0], byRegrade: false } });
  const token = await createToken(student, { label: "Ada Quill's laptop" });
  await fillLtiTables(course, student);
  const [firstAt, lastAt] = [DUE_AT, DUE_AT];
  await db().failure.create({ data: { summary: "A request failed", count: 2, firstAt, lastAt } });
  return { ...course, administrator, student, token, pendingId, regradeId };
}

/** The gradebook in a shape that later versions can keep. */
export async function marksOf(instructor, courseId) {
  const { assignments, rows } = await getGradebook(instructor, courseId);
  const markIn = ({ grade }) => grade.points ?? grade.status;
  return rows.map(({ student, marks, total }) => ({
    student: student.name,
    ...Object.fromEntries(marks.map((mark, column) => [assignments[column].title, markIn(mark)])),
    total: markIn(total),
  }));
}
