import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { addItem } from "@/lib/server/assignments/add-item";
import { saveExtension } from "@/lib/server/assignments/extensions";
import { db } from "@/lib/server/base/db";
import { inThread } from "@/lib/server/base/threads";
import { excuseAssignment } from "@/lib/server/grades/gradebook/excuses";
import { setOverride } from "@/lib/server/grades/gradebook/overrides";
import { builtInProblems } from "@/lib/server/problems/library";
import { saveDraft } from "@/lib/server/work/exercise/drafts";
import { currentInstance, hasVariants } from "@/lib/server/work/items/instance";
import { accessItem } from "@/lib/server/work/items/item-access";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse } from "@/tests/support/course";

const ON_TIME = new Date("2026-03-01T00:00:00Z");
const LATE = new Date("2026-03-03T00:00:00Z");
const lineage = [{ writer: "tab", sequence: 1 }];

/** Copies of a value with one small change each. */
function* slips(value) {
  if (typeof value === "boolean") yield !value;
  else if (typeof value === "string") yield* [value + value, value.slice(0, -1), "a", "0", "1"];
  else if (Array.isArray(value)) {
    if (value.length > 0) yield value.slice(0, -1);
    for (const at of [...value.keys()].reverse()) {
      for (const slip of slips(value[at])) yield value.with(at, slip);
    }
  } else if (typeof value === "object" && value !== null) {
    for (const key of Object.keys(value)
      .filter((name) => name !== "layout")
      .reverse()) {
      for (const slip of slips(value[key])) yield { ...value, [key]: slip };
    }
  }
}

async function solutionFor(student, itemId) {
  const access = await accessItem(student, itemId, ON_TIME);
  const { kind, spec } = await currentInstance(access);
  return (await inThread("slow", "solve", { kind, spec, notation: access.notation })).answer;
}

async function submitSlip(student, itemId, receivedAt) {
  for (const answer of [...slips(await solutionFor(student, itemId))].slice(0, 80)) {
    await db().rateLimit.deleteMany();
    const sent = await submit(student, itemId, { answer, receivedAt }).catch((error) => {
      if (error.name !== "ServiceError" && !error.reason && !error.defects) throw error;
    });
    if (sent && sent.report.correct !== true) return sent.report.id;
  }
}

/** One built-in problem of each kind, preset and form of answer, with and without variants. */
async function variedProblems() {
  const sortOf = (one) => [one.kind, one.spec.preset, one.spec.answer, hasVariants(one)].join();
  return new Map((await builtInProblems()).map((one) => [sortOf(one), one])).values();
}

/** Right, wrong and late answers and a draft for each problem, and each way to adjust a grade. */
export async function addVariedCourse() {
  const { instructor, courseId, student: right } = await newCourse();
  const wrong = await enrol(courseId, "student", { name: "Slips", section: "A" });
  const late = await enrol(courseId, "student", { name: "Late slips", section: "B" });
  const excused = await enrol(courseId, "student", { name: "Excused" });
  const { id: assignmentId } = await saveAssignment(instructor, courseId, null, {
    title: "Varied",
    published: true,
    dueAt: "2026-03-01T07:00",
    latePercentPerDay: 15,
    countedAttempt: "last",
    feedbackLevel: "repair",
  });
  await saveExtension(instructor, courseId, assignmentId, {
    section: "B",
    dueAt: "2026-03-02T07:00",
  });
  const items = [];
  for (const problem of await variedProblems()) {
    // These students work faster than a person may.
    await db().rateLimit.deleteMany();
    const { id } = await db().$transaction((transaction) =>
      addItem(transaction, { courseId, assignmentId, authorId: instructor.id, points: 7, problem }),
    );
    items.push(id);
    const answer = await solutionFor(right, id);
    const { report } = await submit(right, id, { answer, receivedAt: ON_TIME });
    await saveDraft(right, id, { answer, lineage });
    await submitSlip(wrong, id, ON_TIME);
    await submitSlip(late, id, LATE);
    if (problem.kind === "written") {
      const earned = problem.spec.rubric.map(({ points }, row) => (row === 0 ? 0 : points));
      await markSubmission(instructor, courseId, report.id, { earned, comment: "Nearly." });
    }
  }
  const target = (itemId) => ({ memberId: wrong.memberId, itemId });
  await setOverride(instructor, courseId, target(items[0]), { points: 6.5, reason: "Appeal" });
  await setOverride(instructor, courseId, target(items[1]), { points: null, reason: "Misprint" });
  const { memberId } = excused;
  await excuseAssignment(instructor, courseId, { memberId, assignmentId }, { reason: "Ill" });
  return { instructor, courseId };
}
