import type { AuthorsWord } from "../../../exercises/known-mistakes/schema";
import { effectiveResult, gradersResult } from "../../../policy/attempts";
import type { Actor } from "../../accounts/actor";
import { inThread } from "../../base/threads";
import { classWork, type StudentWork } from "../../work/items/class-work";
import { staffItem } from "../../work/items/staff-item";
import { getSubmission, type SubmissionDetail } from "../../work/submissions/get-submission";
import { canLearnMistakes } from "./add-known-mistake";
import { wrongGroups } from "./wrong-groups";

const GROUPS_SHOWN = 8;
const MOST_ATTEMPTS = 5;
/** So many students, and this share of those who tried, make one wrong answer suspicious. */
const SUSPICIOUS = { students: 5, share: 1 / 3 };

export interface Bar {
  readonly label: string;
  readonly count: number;
}

export interface GroupReport {
  readonly id: string;
  readonly students: readonly { readonly id: string; readonly name: string }[];
  readonly solvedSince: number;
  readonly submissionIds: readonly string[];
  /** The ids of the marks by staff that count for these submissions. */
  readonly staffMarks: readonly number[];
  readonly example: SubmissionDetail;
  /** What the problem says about this answer, if it is a known mistake. */
  readonly known?: AuthorsWord;
}

export interface Insight {
  readonly title: string;
  readonly problemId: string;
  readonly assignment: { readonly id: string; readonly title: string };
  readonly students: number;
  readonly tried: number;
  readonly solved: number;
  readonly scores: readonly Bar[];
  readonly attempts: readonly Bar[];
  readonly groups: readonly GroupReport[];
  readonly smallerGroups: number;
  readonly keyInDoubt: boolean;
  readonly learnsMistakes: boolean;
}

/** A written answer has only a person's mark, so that counts too. */
function hasSolved({ attempts }: StudentWork): boolean {
  return attempts.some(({ results }) => effectiveResult(results)?.score === 1);
}

/** By the grader alone, or full marks given to a group would make all of it right. */
function sentRightAnswer({ attempts }: StudentWork): boolean {
  return attempts.some(({ results }) => gradersResult(results)?.score === 1);
}

function staffMarksOn(ids: readonly string[], students: readonly StudentWork[]): number[] {
  const inGroup = new Set(ids);
  return students
    .flatMap(({ attempts }) => attempts.filter(({ id }) => inGroup.has(id)))
    .flatMap(({ results }) => {
      const result = effectiveResult(results);
      return result?.graderVersion === null ? result.id : [];
    });
}

function bars(labels: readonly string[], indexes: readonly number[]): Bar[] {
  return labels.map((label, bar) => ({
    label,
    count: indexes.filter((index) => index === bar).length,
  }));
}

function scoreBars(students: readonly StudentWork[], outOf: number): Bar[] {
  const shares = students.flatMap((student) => {
    const grade = student.gradeWith(student.attempts);
    return grade.status === "graded" && outOf > 0 ? grade.points / outOf : [];
  });
  const labels = ["0–19%", "20–39%", "40–59%", "60–79%", "80–99%", "100%"];
  return bars(
    labels,
    shares.map((share) => Math.min(5, Math.floor(share * 5 + 1e-9))),
  );
}

function attemptBars(students: readonly StudentWork[]): Bar[] {
  const labels = [
    ...Array.from({ length: MOST_ATTEMPTS }, (_, count) => String(count)),
    `${MOST_ATTEMPTS}+`,
  ];
  return bars(
    labels,
    students.map(({ attempts }) => Math.min(MOST_ATTEMPTS, attempts.length)),
  );
}

export async function getInsight(actor: Actor, courseId: string, itemId: string): Promise<Insight> {
  const item = await staffItem(actor, courseId, itemId, "review");
  const students = await classWork(item);
  const groups = await wrongGroups(students);
  const tried = students.filter(({ attempts }) => attempts.length > 0).length;
  const largest = groups[0]?.students.size ?? 0;
  const reports = await Promise.all(
    groups.slice(0, GROUPS_SHOWN).map(async ({ id, submissionIds, students: members }) => ({
      id,
      submissionIds,
      staffMarks: staffMarksOn(submissionIds, [...members]),
      students: [...members].map((student) => ({ id: student.id, name: student.name })),
      solvedSince: [...members].filter(sentRightAnswer).length,
      example: await getSubmission(actor, submissionIds[0]!),
    })),
  );
  const { kind, spec } = item.revision;
  const learnsMistakes = canLearnMistakes(item.revision);
  const tasks = reports.map(({ example: { answer, question } }) => {
    return { kind, spec, answer, notation: question.notation };
  });
  const known = learnsMistakes ? await inThread("slow", "knownMistakesIn", tasks) : [];
  return {
    title: item.revision.title,
    problemId: item.revision.problemId,
    assignment: { id: item.assignment.id, title: item.assignment.title },
    students: students.length,
    tried,
    solved: students.filter(hasSolved).length,
    scores: scoreBars(students, item.points),
    attempts: attemptBars(students),
    groups: reports.map((report, index) => ({ ...report, known: known[index] })),
    learnsMistakes,
    smallerGroups: Math.max(0, groups.length - GROUPS_SHOWN),
    keyInDoubt: largest >= SUSPICIOUS.students && largest >= tried * SUSPICIOUS.share,
  };
}
