import { GRADER_VERSION } from "../../exercises/registry";
import { db } from "../db";
import type { Result } from "../generated/client";
import { perProcess } from "../per-process";
import { notationSchema, toJson } from "../stored-json";
import { gradeInThread, type GradingInput, type GradingResult } from "./grade-answer";

interface Graded {
  readonly id: string;
  readonly revisionId: string;
}

/** The unique key makes a second grader of the same submission harmless. */
export async function storeResult(submission: Graded, result: GradingResult): Promise<Result[]> {
  const stored = await db().result.createManyAndReturn({
    data: {
      ...result,
      feedback: toJson(result.feedback),
      submissionId: submission.id,
      revisionId: submission.revisionId,
      graderVersion: GRADER_VERSION,
    },
    skipDuplicates: true,
  });
  if (stored.length > 0) return stored;
  return db().result.findMany({ where: { submissionId: submission.id } });
}

const underWay = perProcess("gradings", () => new Map<string, Promise<Result[]>>());

/** Grades and stores. A job that finds the request still at work waits for that grading. */
export function gradeSubmission(submission: Graded, input: GradingInput): Promise<Result[]> {
  const gradings = underWay.get();
  const grading =
    gradings.get(submission.id) ??
    gradeInThread(input)
      .then((result) => storeResult(submission, result))
      .finally(() => gradings.delete(submission.id));
  gradings.set(submission.id, grading);
  return grading;
}

export async function loadUngraded(
  id: string,
): Promise<{ submission: Graded; input: GradingInput } | undefined> {
  const submission = await db().submission.findFirst({
    where: { id, results: { none: { graderVersion: { not: null } } } },
    include: { revision: true, variant: true },
  });
  if (!submission) return undefined;
  const { revision, variant, answer } = submission;
  const notation = notationSchema.parse(submission.notation);
  const spec = (variant ?? revision).spec;
  return { submission, input: { kind: revision.kind, spec, answer, notation } };
}
