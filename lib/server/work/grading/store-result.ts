import { GRADER_VERSION } from "../../../exercises/registry";
import { db } from "../../base/db";
import type { Result } from "../../generated/client";
import { prepared } from "../../base/prepared";
import { toJsonText } from "../../base/stored-json";
import type { GradingResult } from "./grade-answer";

export interface Graded {
  readonly id: string;
  readonly revisionId: string;
}

const insertResult = prepared<Result>(
  "insert-result",
  `INSERT INTO "Result"
     ("submissionId", "revisionId", "graderVersion", outcome, correct, score, feedback)
   VALUES ($1, $2, $3, $4, $5, $6, $7)
   ON CONFLICT DO NOTHING
   RETURNING *`,
);

/** The unique key makes a second grader of the same submission harmless. */
export async function storeResult(
  { id, revisionId }: Graded,
  { outcome, correct, score, feedback }: GradingResult,
): Promise<Result[]> {
  const mark = [outcome, correct, score, toJsonText(feedback)];
  const stored = await insertResult(id, revisionId, GRADER_VERSION, ...mark);
  return stored.length > 0 ? stored : db().result.findMany({ where: { submissionId: id } });
}
