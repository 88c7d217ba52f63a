// The course that the deadline benchmark loads.
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { db } from "@/lib/server/base/db";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { getRegrade } from "@/lib/server/grades/regrade/get-regrade";
import { newCourse } from "../../support/course";
import { enrolCrowd, renamed } from "../../support/crowd";
import { answersTo, PROBLEMS } from "../classroom";
import { laterProblems } from "./later-kinds";

export const STUDENTS = 2000;
export const EXPLOSIVE_STUDENTS = 10;
export const TO_REGRADE = 10_000;
const ANSWERS_PER_PROBLEM = 300;

const STATEMENT =
  "Build an automaton over $\\Sigma = \\{0, 1\\}$ with **the same language** as the one given.";

const SPECS = [
  ...PROBLEMS["NFA to DFA"].slice(0, 5),
  PROBLEMS["Describe, as an NFA"][1],
  PROBLEMS["Remove ε-moves"][0],
  PROBLEMS["Regex to ε-NFA"][2],
];

const problemOf = (spec) => ({
  title: "A problem",
  statement: STATEMENT,
  kind: "construct",
  spec,
  points: 10,
});

const PRIMES = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31];

/** It differs from a* first at the product of the primes, so it uses up the grader's whole budget. */
export function explosiveAnswer(turn) {
  const multiplesLeftOut = PRIMES.map((p) => `(a^${p})*a(ε+a)^${p - 2}`);
  return { regex: ["ε", `a^${turn + 1}`, ...multiplesLeftOut].join("+") };
}

/** Earlier work on an item whose problem has been revised since. */
async function fillForRegrade({ instructor, courseId }, { itemId, spec, answers }, students) {
  const { revisionId } = await db().item.findUniqueOrThrow({ where: { id: itemId } });
  await db().$executeRaw`
    WITH stored AS (
      INSERT INTO "Submission"
        (id, "itemId", "memberId", number, "revisionId", answer, notation, "answerHash", "receivedAt")
      SELECT 'earlier-' || n, ${itemId}, (${students.map(({ memberId }) => memberId)}::text[])[1 + n % ${STUDENTS}::int],
        1 + n / ${STUDENTS}::int, ${revisionId},
        (${answers.map((answer) => JSON.stringify(answer))}::jsonb[])[1 + n % ${answers.length}::int],
        (SELECT notation FROM "Course" WHERE id = ${courseId}), n::text, now() - interval '1 day'
      FROM generate_series(0, ${TO_REGRADE - 1}::int) n RETURNING id)
    INSERT INTO "Result" ("submissionId", "revisionId", "graderVersion", outcome, correct, score, feedback)
    SELECT id, ${revisionId}, 1, 'graded', false, 0, '{}' FROM stored`;
  const target = { courseId, itemId };
  const { problemId, newestRevision } = await getRegrade(instructor, target);
  const mended = { ...problemOf({ ...spec, cap: 0.5 }), basedOn: newestRevision };
  await reviseProblem(instructor, courseId, problemId, mended);
  return target;
}

export async function makeCourse() {
  const regexProblem = { preset: "describe", answer: "regex", key: { regex: "a*" } };
  const course = await newCourse({
    problem: problemOf(regexProblem),
    assignment: { feedbackLevel: "repair", maxAttempts: 100 },
  });
  const { instructor, courseId, assignmentId } = course;
  const items = [];
  for (const spec of [SPECS[1], ...SPECS]) {
    const { id } = await createProblem(instructor, courseId, assignmentId, problemOf(spec));
    const answers = answersTo([spec], ANSWERS_PER_PROBLEM).map(({ answer }) => answer);
    items.push({ itemId: id, spec, answers, renames: spec.preset !== "remove-epsilon" });
  }
  for (const { problem, answers } of await laterProblems(ANSWERS_PER_PROBLEM)) {
    const { id } = await createProblem(instructor, courseId, assignmentId, problem);
    items.push({ itemId: id, answers, renames: false });
  }
  const students = await enrolCrowd(courseId, STUDENTS);
  const regrade = await fillForRegrade(course, items.shift(), students);
  await db().$executeRaw`ANALYZE`;

  let turn = 0;
  return {
    instructor,
    courseId,
    regrade,
    explosiveItemId: course.itemId,
    explosiveStudents: await enrolCrowd(courseId, EXPLOSIVE_STUDENTS),
    /** Goes round the students, and gives each another problem and a new answer each time. */
    nextWork() {
      const index = turn++;
      const { itemId, answers, renames } =
        items[((index % STUDENTS) + Math.floor(index / STUDENTS)) % items.length];
      const drawn = answers[Math.floor(index / items.length) % answers.length];
      const answer = renames ? renamed(drawn, index) : drawn;
      return { student: students[index % STUDENTS], itemId, answer, turn: index };
    },
  };
}
