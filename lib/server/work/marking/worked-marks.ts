import type { Feedback } from "../../../exercises/feedback";
import { IN_PERCENT, signed, tally } from "../../../policy/rubric-mark";
import type { RubricRow, SavedComment, Working } from "../../../policy/rubric-mark";
import type { Transaction } from "../../base/db";
import type { Prisma, Result } from "../../generated/client";
import { giveMarks, type StaffMark } from "./give-marks";
import { guideOf } from "./marking-guide";

/** A mark by staff that stands, and that can be added up again. */
export interface WorkedMark extends Pick<
  Result,
  "id" | "submissionId" | "revisionId" | "markerId" | "score"
> {
  readonly rubric: readonly RubricRow[];
  readonly working: Working;
}

export async function rubricOf(
  client: Transaction,
  revisionId: string,
): Promise<readonly RubricRow[]> {
  const revision = await client.revision.findUniqueOrThrow({ where: { id: revisionId } });
  return guideOf(revision)?.rubric ?? IN_PERCENT;
}

/** A mark from before workings were stored has its rows' points. A bare percentage has nothing. */
export function workingOf(
  result: Pick<Result, "working" | "feedback" | "comment">,
): Working | undefined {
  if (result.working) return result.working as unknown as Working;
  const rows = (result.feedback as Feedback).rubric?.map(({ title, points, earned }) => ({
    title,
    share: earned / points,
  }));
  return rows && { rows, commentIds: [], note: result.comment ?? "" };
}

/** Students see the titles of the rows and the saved comments. Rows' details wait for the solution. */
export function markFrom(
  working: Working,
  rubric: readonly RubricRow[],
  comments: readonly SavedComment[],
): StaffMark {
  const { score, rows, applied } = tally(working, rubric, comments);
  if (score === null) return { score, working };
  const unit = rubric === IN_PERCENT ? "%" : "";
  const lines = applied.map(({ text, row, points }) => {
    const label = [row, points !== 0 && signed(points) + unit].filter(Boolean).join(", ");
    return label ? `${text} (${label})` : text;
  });
  return {
    score,
    working,
    feedback: rubric === IN_PERCENT ? {} : { rubric: rows },
    comment: [...lines, working.note].filter(Boolean).join("\n\n"),
  };
}

export async function workedMarks(
  client: Transaction,
  submission: Prisma.SubmissionWhereInput,
): Promise<WorkedMark[]> {
  const results = await client.result.findMany({
    where: { submission, graderVersion: null },
    orderBy: { id: "asc" },
  });
  const rubrics = new Map<string, readonly RubricRow[]>();
  const marks = [];
  for (const result of new Map(results.map((one) => [one.submissionId, one])).values()) {
    const [working, { revisionId }] = [workingOf(result), result];
    if (!working) continue;
    if (!rubrics.has(revisionId)) rubrics.set(revisionId, await rubricOf(client, revisionId));
    marks.push({ ...result, working, rubric: rubrics.get(revisionId)! });
  }
  return marks;
}

export interface Reworked {
  readonly before: WorkedMark;
  readonly after: StaffMark;
}

/** Each stays its marker's mark. The audit row names who caused the change, and its `reason`. */
export async function giveReworked(
  transaction: Transaction,
  change: { actorId: string | null; courseId: string; reason: string },
  marks: readonly Reworked[],
): Promise<void> {
  if (marks.length === 0) return;
  const bySubmission = new Map(marks.map((mark) => [mark.before.submissionId, mark]));
  await giveMarks(transaction, {
    ...change,
    submissionIds: [...bySubmission.keys()],
    replaces: marks.map(({ before }) => before.id),
    markOf: (_, id) => {
      const { before, after } = bySubmission.get(id)!;
      return { markerId: before.markerId, revisionId: before.revisionId, ...after };
    },
  });
}
