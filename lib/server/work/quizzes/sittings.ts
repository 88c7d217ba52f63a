import { randomInt } from "node:crypto";
import { drawItems, quizState } from "../../../policy/quiz";
import { phaseAt, termsFor, type Terms } from "../../../policy/terms";
import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { db } from "../../base/db";
import { fromJsonRow, prepared, type JsonRow } from "../../base/prepared";
import { countUse } from "../../base/rate-limit";
import { badField, found, ServiceError } from "../../base/service-error";
import { asId } from "../../base/text";
import type { Assignment, Course, Extension, Member, Sitting } from "../../generated/client";
import { handInDraftsOf } from "./hand-in";

const CODE_TRIES = {
  name: "access-code",
  times: 10,
  seconds: 60,
  message: "You can try 10 access codes a minute.",
};

/** Prepared, since a whole class starts in the same few seconds. */
const selectQuiz = prepared<{
  assignment: JsonRow<Assignment>;
  course: JsonRow<Course>;
  member: JsonRow<Member>;
  sitting: JsonRow<Sitting> | null;
  extensions: JsonRow<Extension>[];
  itemIds: string[];
}>(
  "own-quiz",
  `SELECT to_json(a) AS assignment, to_json(c) AS course, to_json(m) AS member,
     (SELECT to_json(s) FROM "Sitting" s WHERE "assignmentId" = a.id AND "memberId" = m.id) AS sitting,
     (SELECT coalesce(json_agg(e), '[]') FROM "Extension" e WHERE "assignmentId" = a.id) AS extensions,
     ARRAY(SELECT id FROM "Item" WHERE "assignmentId" = a.id ORDER BY position) AS "itemIds"
   FROM "Assignment" a
   JOIN "Course" c ON c.id = a."courseId" AND c.id = $1
   JOIN "Member" m ON m."courseId" = c.id AND m."accountId" = $3 AND m."droppedAt" IS NULL
   WHERE a.id = $2 AND a."isQuiz" AND a.published AND m.role = 'student'`,
);

/**
 * Of two starts at once the first stands, and both get its draw. Drafts from before the assignment
 * became a quiz are on show in it, so they are handed in like any other.
 */
const insertSitting = prepared<Pick<Sitting, "itemIds">>(
  "insert-sitting",
  `WITH earlier AS (
     UPDATE "Draft" SET "awaitsHandIn" = true
     WHERE "memberId" = $2 AND "itemId" IN (SELECT id FROM "Item" WHERE "assignmentId" = $1))
   INSERT INTO "Sitting" ("assignmentId", "memberId", "startedAt", "itemIds") VALUES ($1, $2, $3, $4)
   ON CONFLICT ("assignmentId", "memberId") DO UPDATE SET "startedAt" = "Sitting"."startedAt"
   RETURNING "itemIds"`,
);

interface OwnQuiz {
  readonly quiz: Assignment;
  readonly memberId: string;
  readonly terms: Terms;
  readonly itemIds: readonly string[];
}

async function ownQuiz(actor: Actor, courseId: string, assignmentId: string): Promise<OwnQuiz> {
  const row = found((await selectQuiz(asId(courseId), asId(assignmentId), actor.id))[0], "quiz");
  const course = fromJsonRow<Course>(row.course);
  requireUnarchived(course);
  const quiz = fromJsonRow<Assignment>(row.assignment);
  const terms = termsFor(
    { ...quiz, extensions: row.extensions.map(fromJsonRow<Extension>) },
    fromJsonRow<Member>(row.member),
    course.timeZone,
    row.sitting && fromJsonRow<Sitting>(row.sitting),
  );
  return { quiz, memberId: row.member.id, terms, itemIds: row.itemIds };
}

/** A code is read out in a hall, so case and spaces do not count. */
const asHeard = (code: string): string => code.normalize("NFKC").replace(/\s/g, "").toLowerCase();

async function requireCode(
  actor: Actor,
  { accessCode }: Assignment,
  typed: string | null,
): Promise<void> {
  if (accessCode === null) return;
  await countUse(CODE_TRIES, actor.id);
  if (typed === null || asHeard(typed) !== asHeard(accessCode)) {
    throw badField("accessCode", "That is not the access code.");
  }
}

/** Starts the student's clock, unless it runs already, and gives their first problem. */
export async function startQuiz(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  accessCode: string | null = null,
  now = new Date(),
): Promise<{ itemId: string }> {
  const { quiz, memberId, terms, itemIds } = await ownQuiz(actor, courseId, assignmentId);
  if (itemIds.length === 0) throw new ServiceError("conflict", "This quiz has no problems yet.");
  const first = (drawn: readonly string[]): { itemId: string } => ({
    itemId: itemIds.find((id) => drawn.includes(id)) ?? itemIds[0]!,
  });
  if (terms.quiz?.sitting) return first(terms.quiz.sitting.itemIds);

  const phase = phaseAt(terms, now);
  if (phase === "upcoming") throw new ServiceError("closed", "This quiz has not opened yet.");
  if (phase === "closed") throw new ServiceError("closed", "This quiz has closed.");
  await requireCode(actor, quiz, accessCode);
  const drawn = drawItems(itemIds, quiz.drawCount, (bound) => randomInt(bound));
  const [sitting] = await insertSitting(quiz.id, memberId, now, drawn);
  return first(sitting!.itemIds);
}

/** Ends the student's time now, and hands in their drafts. */
export async function finishQuiz(
  actor: Actor,
  courseId: string,
  assignmentId: string,
  now = new Date(),
): Promise<void> {
  const { quiz, memberId, terms, itemIds } = await ownQuiz(actor, courseId, assignmentId);
  const state = quizState(terms, now);
  if (state === "notStarted") throw new ServiceError("conflict", "You have not started this quiz.");
  if (state === "finished") return;
  const where = { assignmentId: quiz.id, memberId, finishedAt: null };
  await db().sitting.updateMany({ where, data: { finishedAt: now } });
  await handInDraftsOf(memberId, itemIds, new Date(now.getTime() + 1));
}
