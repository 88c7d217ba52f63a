import { saveAssignment } from "@/lib/server/assignments/assignment-settings";
import { db, dbPool } from "@/lib/server/base/db";
import { submit } from "@/lib/server/work/submissions/submit";
import { newCourse, ONE_SLIP } from "../support/course";

const ASSIGNMENTS = 12;
const PROBLEMS_EACH = 5;

/** As long and as unordered as real ids. */
const id = (text: string): string => `left(md5(${text}), 24)`;

const ITEMS = `
  INSERT INTO "Item" (id, "assignmentId", "revisionId", points)
  SELECT ${id("a.id || n")}, a.id, (SELECT id FROM "Revision"), 10
  FROM "Assignment" a, generate_series(1, ${PROBLEMS_EACH}) n WHERE a.published`;

const students = (count: number): string => `
  INSERT INTO "Member" (id, "courseId", role, name, email, login, "studentId", "lmsId", section)
  SELECT ${id("n::text")}, (SELECT id FROM "Course"), 'student', 'Student ' || left(md5('name' || n), 8),
    's' || n || '@example.edu', 's' || n, lpad(n::text, 8, '0'), n::text, 'Lab ' || n % 20
  FROM generate_series(1, ${count}) n`;

/** One to four attempts at each problem, 2.5 on average. About one in ten is late. */
const SUBMISSIONS = `
  INSERT INTO "Submission" (id, "itemId", "memberId", number, "revisionId", answer, notation, "answerHash", "receivedAt")
  SELECT ${id("m.id || i.id || n")}, i.id, m.id, n, real."revisionId", real.answer, real.notation, real."answerHash",
    a."dueAt" + interval '1 day' * ((abs(hashtext(i.id || m.id)) % 1000) / 100.0 - 9) + interval '1 minute' * n AS at
  FROM "Submission" real, "Item" i JOIN "Assignment" a ON a.id = i."assignmentId" AND a.published,
    "Member" m, generate_series(1, 4) n
  WHERE m.login IS NOT NULL AND n <= 1 + (m."lmsId"::int + i.position) % 4
  ORDER BY at`;

const RESULTS = `
  INSERT INTO "Result" ("submissionId", "revisionId", "graderVersion", outcome, correct, score, feedback)
  SELECT s.id, s."revisionId", 1, 'graded', false, (abs(hashtext(s.id)) % 100) / 100.0, real.feedback
  FROM "Result" real, "Submission" s WHERE s.id <> real."submissionId" ORDER BY s."receivedAt"`;

const OVERRIDES = `
  INSERT INTO "Override" ("memberId", "itemId", points, reason)
  SELECT m.id, i.id, 7, 'Agreed' FROM "Member" m, "Item" i
  WHERE m.login IS NOT NULL AND abs(hashtext(m.id || i.id)) % 100 = 0`;

const EXTENSIONS = `
  INSERT INTO "Extension" (id, "assignmentId", "memberId", "dueAt")
  SELECT ${id("a.id || m.id")}, a.id, m.id, a."dueAt" + interval '3 days' FROM "Member" m, "Assignment" a
  WHERE a.published AND m.login IS NOT NULL AND abs(hashtext(m.id || a.id)) % 20 = 0`;

/** Fills an empty database. Every row holds a copy of one real answer, or of its real feedback. */
export async function largeCourse(size: number) {
  const { instructor, student, courseId, itemId, changeAssignment } = await newCourse();
  await submit(student, itemId, { answer: ONE_SLIP, receivedAt: new Date() });
  await changeAssignment({ published: false });
  await db().member.update({ where: { id: student.memberId }, data: { droppedAt: new Date() } });
  for (let month = 1; month <= ASSIGNMENTS; month++) {
    const dueAt = `2026-${String(month).padStart(2, "0")}-15T20:00`;
    const settings = { title: `Homework ${month}`, published: true, dueAt, latePercentPerDay: 10 };
    await saveAssignment(instructor, courseId, null, settings);
  }
  for (const sql of [
    ITEMS,
    students(size),
    SUBMISSIONS,
    RESULTS,
    OVERRIDES,
    EXTENSIONS,
    "VACUUM ANALYZE",
  ]) {
    await dbPool().query(sql);
  }
  return { instructor, courseId, submissions: (await db().submission.count()) - 1 };
}
