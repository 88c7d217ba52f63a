import { DEFAULT_NOTATION as notation } from "../../../automata/notation";
import { gradeAnswer } from "../../../exercises/grade";
import { GRADER_VERSION } from "../../../exercises/registry";
import type { Transaction } from "../../base/db";
import type { Prisma } from "../../generated/client";
import { resultOf, type GradingResult } from "../../work/grading/grade-answer";
import { toJson } from "../../base/stored-json";
import { checkedAnswer } from "../../work/submissions/checked-answer";
import { hashAnswer } from "../../work/submissions/store-submission";
import { DEMO_COURSE_ID, DEMO_ITEM_PREFIX } from "../../courses/demo-ids";
import { SAMPLE_ANSWERS } from "./sample-answers";
import { SAMPLE_STUDENTS } from "./sample-students";

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;

const memberId = (index: number): string => `demo-student-${index + 1}`;

/** Students on the roster with no account, so nobody can sign in as one. */
function members(): Prisma.MemberCreateManyInput[] {
  return SAMPLE_STUDENTS.map(([name], index) => {
    const login = name.normalize("NFD").toLowerCase().replaceAll(" ", ".").replace(/\p{M}/gu, "");
    return {
      id: memberId(index),
      courseId: DEMO_COURSE_ID,
      role: "student",
      name,
      login,
      email: `${login}@students.example.edu`,
      studentId: String(9_100_001 + index * 37),
      section: index % 4 < 2 ? "Section A" : "Section B",
    };
  });
}

/** The last attempt comes some hours before the deadline, or so many days late. */
function lastReceipt(dueAt: Date | null, now: Date, student: number, daysLate: number): number {
  const slack = (90 + ((student * 397) % 1100)) * MINUTE;
  if (dueAt === null) return now.getTime() - 9 * DAY - slack;
  return dueAt > now ? now.getTime() - slack : dueAt.getTime() + daysLate * DAY - slack;
}

/** Each student who answered started a little before their first answer, and finished early. */
async function addSittings(transaction: Transaction, assignmentId: string): Promise<void> {
  const spans = await transaction.submission.groupBy({
    by: "memberId",
    where: { item: { assignmentId } },
    _min: { receivedAt: true },
    _max: { receivedAt: true },
  });
  await transaction.sitting.createMany({
    data: spans.map(({ memberId, _min, _max }) => ({
      assignmentId,
      memberId,
      startedAt: new Date(_min.receivedAt!.getTime() - 6 * MINUTE),
      finishedAt: new Date(_max.receivedAt!.getTime() + MINUTE),
    })),
  });
}

/**
 * The answers pass the form check and the grader as anybody's do. Being ours and small, they need
 * no thread, so they are graded within the transaction that makes the course.
 */
export async function addSampleWork(transaction: Transaction, now: Date): Promise<void> {
  const submissions: Prisma.SubmissionCreateManyInput[] = [];
  const results: Prisma.ResultCreateManyInput[] = [];
  const quizzes = new Set<string>();
  for (const [column, [slug, answers]] of Object.entries(SAMPLE_ANSWERS).entries()) {
    const itemId = DEMO_ITEM_PREFIX + slug;
    const { revisionId, revision, assignment } = await transaction.item.findUniqueOrThrow({
      where: { id: itemId },
      include: { revision: true, assignment: true },
    });
    if (assignment.isQuiz) quizzes.add(assignment.id);
    const deadline = assignment.dueAt ?? assignment.closesAt;
    const graded = new Map<string, GradingResult & { answer: unknown }>();
    for (const [letter, given] of Object.entries<unknown>(answers)) {
      const answer = await checkedAnswer(revision, { answer: given }, notation);
      graded.set(letter, { answer, ...resultOf(gradeAnswer({ ...revision, answer, notation })) });
    }

    for (const [student, [, work, daysLate = 0]] of SAMPLE_STUDENTS.entries()) {
      const letters = [...work.split(" ")[column]!.replace("-", "")];
      const last = lastReceipt(deadline, now, student, daysLate) + column * 9 * MINUTE;
      for (const [at, letter] of letters.entries()) {
        const { answer, feedback, ...verdict } = graded.get(letter)!;
        const id = `${memberId(student)}-${slug}-${at + 1}`;
        submissions.push({
          id,
          itemId,
          revisionId,
          memberId: memberId(student),
          number: at + 1,
          answer: toJson(answer),
          answerHash: hashAnswer(answer),
          notation: toJson(notation),
          receivedAt: new Date(last - (letters.length - 1 - at) * 7 * MINUTE),
        });
        const source = { submissionId: id, revisionId, graderVersion: GRADER_VERSION };
        results.push({ ...source, ...verdict, feedback: toJson(feedback) });
      }
    }
  }
  await transaction.member.createMany({ data: members() });
  await transaction.submission.createMany({ data: submissions });
  await transaction.result.createMany({ data: results });
  for (const id of quizzes) await addSittings(transaction, id);
}
