import { mkdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { isDeepStrictEqual } from "node:util";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { readMachine } from "@/lib/index";
import { checkPassword } from "@/lib/server/accounts/passwords";
import { requireRestorable, restoreBackup } from "@/lib/server/site/backup/restore";
import { db } from "@/lib/server/base/db";
import { adoptSettings, settings } from "@/lib/server/base/settings";
import { regradeJob, workOf } from "@/lib/server/grades/regrade/regrade-job";
import { applyRegrade, previewRegrade } from "@/lib/server/grades/regrade/regrade-steps";
import { openWork } from "@/lib/server/problems/open-work";
import { getProblemDraft } from "@/lib/server/problems/problem-drafts";
import { getDraft } from "@/lib/server/work/exercise/drafts";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { gradeJob } from "@/lib/server/work/grading/grade-job";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { PASSWORD } from "@/tests/support/course";
import { marksOf } from "@/tests/support/filled-site";
import { BACKUPS, everyGrade, instructorOf, keptBy, releases } from "@/tests/support/released";
import { statecraft, temporaryFolder } from "@/tests/support/site";
import { everyRow } from "@/tests/support/whole-database";

/** A migration may add columns, and keys within JSON. */
function holds(now, old) {
  if (typeof old !== "object" || old === null || typeof now !== "object" || now === null) {
    return isDeepStrictEqual(now, old);
  }
  if (Array.isArray(old) && old.length !== now.length) return false;
  return Object.entries(old).every(([key, part]) => holds(now[key], part));
}

const byId = (rows, id) => rows.find((row) => row.id === id);

// The tests of one release run in order, on one restored site.
describe.each(releases())("what %s stored", (version) => {
  const [rows, files] = [keptBy(version, "rows"), keptBy(version, "files")];
  const staffOf = (memberId) => instructorOf(byId(rows.Member, memberId).courseId);
  const accountOf = (memberId) =>
    db().account.findFirst({ where: { members: { some: { id: memberId } } } });
  let folder, expected;

  beforeAll(async () => {
    folder = await temporaryFolder();
    adoptSettings({ ...settings(), dataFolder: folder });
    const file = `${BACKUPS}/${version}.backup`;
    expected = JSON.parse(await readFile(`${BACKUPS}/${version}.json`, "utf8"));
    await requireRestorable(file);
    expect(await restoreBackup(file, { replace: true })).toMatchObject({ leftOut: [] });
  });

  afterAll(() => rm(folder, { recursive: true }));

  test("every row survives the restore and the migrations", async () => {
    const restored = await everyRow(settings().databaseUrl);
    for (const [table, olds] of Object.entries(rows)) {
      const nows = (restored[table] ?? []).map((row) => JSON.parse(row));
      // A restore signs everybody out.
      const lost = olds.filter(
        ({ sessionVersion, ...old }) => !nows.some((now) => holds(now, old)),
      );
      expect(lost, `Rows of ${table} that are lost or changed`).toEqual([]);
    }
  });

  test("no grade moves", async () => {
    const { id } = await checkPassword(expected.instructorEmail, PASSWORD);
    const instructor = await db().account.findUnique({ where: { id } });
    expect(await marksOf(instructor, expected.courseId)).toEqual(expected.marks);
    expect(await everyGrade()).toEqual(expected.grades);
  });

  test("every revision of a problem and every draft opens", async () => {
    for (const { problemId, number, title, kind } of rows.Revision) {
      const { courseId } = byId(rows.Problem, problemId);
      const wish = { from: String(number) };
      const { start } = await openWork(await instructorOf(courseId), courseId, problemId, wish);
      expect(start.problem).toMatchObject({ title, kind });
    }
    for (const { courseId, authorId, problemId, work } of rows.ProblemDraft) {
      const author = await db().account.findUnique({ where: { id: authorId } });
      const { answer } = await getProblemDraft(author, courseId, problemId);
      expect(answer).toMatchObject(JSON.parse(work));
    }
    for (const { memberId, itemId, answer } of rows.Draft) {
      const draft = await getDraft(await accountOf(memberId), itemId);
      expect(draft.answer).toMatchObject(JSON.parse(answer));
    }
  });

  test("every answer opens with its exercise and result, and the waiting one is graded", async () => {
    const { pendingId } = expected;
    await gradeJob({ id: pendingId, lane: "quick" });
    for (const { id, itemId, memberId } of rows.Submission) {
      const student = await accountOf(memberId);
      if (student) expect(await getItem(student, itemId)).toMatchObject({ id: itemId });
      const marked = id === pendingId ? { status: "graded", score: 1 } : {};
      expect(await getSubmission(await staffOf(memberId), id)).toMatchObject({ id, ...marked });
    }
  });

  test("a regrade keeps full marks, verdicts on languages and what staff decided", async () => {
    const byStaff = async () => [
      await db().result.findMany({ where: { graderVersion: null }, orderBy: { id: "asc" } }),
      await db().override.findMany({ orderBy: [{ memberId: "asc" }, { itemId: "asc" }] }),
    ];
    const decided = await byStaff();
    for (const itemId of new Set(rows.Submission.map((one) => one.itemId))) {
      const { courseId } = byId(rows.Assignment, byId(rows.Item, itemId).assignmentId);
      const [instructor, target] = [await instructorOf(courseId), { courseId, itemId }];
      await previewRegrade(instructor, target);
      const regrade = await db().regrade.findFirst({ where: { itemId, status: "preview" } });
      for (let batch = 0; await db().submission.count({ where: workOf(regrade) }); batch++) {
        expect(batch, "The regrade is stuck").toBeLessThan(20);
        await regradeJob({ id: regrade.id });
      }
      await applyRegrade(instructor, target, regrade.id, false);
    }
    expect(await byStaff()).toEqual(decided);

    const where = { inForce: true, graderVersion: { not: null } };
    const fresh = await db().result.findMany({ where });
    expect(fresh).toHaveLength(rows.Submission.length);
    for (const old of rows.Result.filter((one) => one.inForce && one.graderVersion !== null)) {
      const now = fresh.find(({ submissionId }) => submissionId === old.submissionId);
      const { outcome, correct, score } = old;
      const { title, kind } = byId(rows.Revision, old.revisionId);
      const label = `${title}: ${JSON.stringify(byId(rows.Submission, old.submissionId).answer)}`;
      expect(now.id, label).not.toBe(old.id);
      // A newer grader may give other partial credit, and accept other ways to show one's work.
      if (correct || now.graderVersion === old.graderVersion) {
        expect(now, label).toMatchObject({ outcome, correct, score });
      } else if (kind === "construct" && outcome === "graded") {
        expect(now, label).toMatchObject({ outcome, correct });
      }
    }
  });

  test("its problem files, built in and exported, pass today's checks", async () => {
    for (const [name, text] of Object.entries(files.problems)) {
      const file = path.join(folder, "problems", name);
      await mkdir(path.dirname(file), { recursive: true });
      await writeFile(file, text);
    }
    const { code, stdout } = await statecraft(["check", "--json", path.join(folder, "problems")])
      .ended;
    const checks = stdout
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line));
    expect(checks.filter(({ ok }) => !ok)).toEqual([]);
    expect([code, checks.length]).toEqual([0, Object.keys(files.problems).length]);
  });

  test("its machine JSON reads as it did", () => {
    expect(files.machines).not.toEqual([]);
    for (const { text, machine } of files.machines)
      expect(readMachine(text)).toMatchObject(machine);
  });
});
