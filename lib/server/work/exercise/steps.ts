import { reaches } from "../../../exercises/feedback";
import { cameTooLate, effectiveResult, type StoredResult } from "../../../policy/attempts";
import { progressOf, type Progress } from "../../../policy/progress";
import { isSet } from "../../../policy/quiz";
import { may } from "../../../policy/permissions";
import { prepared } from "../../base/prepared";
import type { ItemAccess } from "../items/item-access";
import { CREDITED_TEXT } from "../../base/credited";

/** A problem of the assignment, and how far the member has got with it. */
export interface Step {
  readonly id: string;
  readonly title: string;
  readonly state: Progress;
}

const selectSteps = prepared<{
  id: string;
  title: string;
  /** Oldest first. */
  attempts: {
    receivedAt: string;
    afterClosing: boolean;
    results: (StoredResult & { correct: boolean | null })[];
  }[];
}>(
  "assignment-steps",
  `WITH own AS MATERIALIZED (
     SELECT s."itemId", json_agg(json_build_object(
        'receivedAt', s."receivedAt", 'afterClosing', s."afterClosing", 'results', (
        SELECT coalesce(json_agg(result), '[]') FROM (
          SELECT id, "graderVersion", "inForce", outcome, score, correct
          FROM "Result" WHERE "submissionId" = s.id) result))
        ORDER BY s."receivedAt", s.number) AS attempts
     FROM ${CREDITED_TEXT} s WHERE s."memberId" = (SELECT $1::text)
       AND s."itemId" = ANY(ARRAY(SELECT id FROM "Item" WHERE "assignmentId" = $2))
     GROUP BY s."itemId")
   SELECT i.id, v.title, coalesce(own.attempts, '[]') AS attempts
   FROM "Item" i JOIN "Revision" v ON v.id = i."revisionId" LEFT JOIN own ON own."itemId" = i.id
   WHERE i."assignmentId" = $2 ORDER BY i.position`,
);

export async function stepsOf({ member, assignment, terms, level }: ItemAccess): Promise<Step[]> {
  const rows = await selectSteps(member.id, assignment.id);
  return rows
    .filter(({ id }) => isSet(terms, id) || may(member.role, "review"))
    .map(({ id, title, attempts }) => {
      const inTime = attempts.filter(
        ({ receivedAt, afterClosing }) =>
          !cameTooLate(terms, { receivedAt: new Date(receivedAt), afterClosing }),
      );
      const verdicts = inTime.map(({ results }) =>
        reaches(level, "verdict") ? (effectiveResult(results)?.correct ?? null) : null,
      );
      return { id, title, state: progressOf(verdicts, terms.countedAttempt) };
    });
}
