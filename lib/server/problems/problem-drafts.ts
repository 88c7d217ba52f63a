import { randomBytes } from "node:crypto";
import * as z from "zod";
import { toStorable } from "../../automata/symbols";
import { KIND_NAMES } from "../../exercises/registry";
import { buildsOn, type DraftVersion } from "../../policy/draft-lineage";
import type { Actor } from "../accounts/actor";
import { requireUnarchived } from "../base/archived";
import { placeIn } from "../courses/place";
import { db, type Transaction } from "../base/db";
import { lineageSchema } from "../base/lineage-schema";
import type { ProblemDraft } from "../generated/client";
import { problemIdSchema } from "./problem-input";
import { parseInput } from "../base/service-error";
import { asId } from "../base/text";
import { lockMember } from "../base/locks";

const fields = z.record(z.string(), z.unknown());

/** What the author form holds. It may be unfinished in any way. */
const workSchema = z.object({
  /** The revision that the author saw last, or 0 for a new problem. */
  basedOn: z.int32().min(0),
  /** Where a new problem is to go. */
  assignmentId: z.string().optional(),
  problem: z.looseObject({ title: z.string(), kind: z.enum(KIND_NAMES), spec: fields }),
  /** The fields of each choice that the author has switched away from. */
  aside: z.record(z.string(), fields).optional(),
});

export type Work = z.infer<typeof workSchema>;

const draftSchema = z.object({ answer: workSchema, lineage: lineageSchema });

export type DraftKey = Pick<ProblemDraft, "courseId" | "authorId" | "problemId">;

export function newProblemId(): string {
  return randomBytes(12).toString("hex");
}

export function draftColumns(work: Work): Pick<ProblemDraft, "title" | "kind" | "work"> {
  const { title, kind } = work.problem;
  return { title: toStorable(title.trim().slice(0, 200)), kind, work: JSON.stringify(work) };
}

export async function loadWork(
  client: Transaction,
  key: DraftKey,
): Promise<(DraftVersion & { answer: Work }) | null> {
  const row = await client.problemDraft.findUnique({ where: { courseId_authorId_problemId: key } });
  return (
    row && draftSchema.parse({ answer: JSON.parse(row.work) as unknown, lineage: row.lineage })
  );
}

export async function ownKey(actor: Actor, courseId: string, problemId: string): Promise<DraftKey> {
  const { course } = await placeIn(actor, courseId, "manage");
  return { courseId: course.id, authorId: actor.id, problemId: asId(problemId) };
}

export async function getProblemDraft(
  actor: Actor,
  courseId: string,
  problemId: string,
): Promise<DraftVersion | null> {
  return loadWork(db(), await ownKey(actor, courseId, problemId));
}

/** Does not replace a draft that the sender has not seen, and returns that draft as the rival. */
export async function saveProblemDraft(
  actor: Actor,
  courseId: string,
  problemId: string,
  input: unknown,
): Promise<{ rival: DraftVersion | null }> {
  const place = await placeIn(actor, courseId, "manage");
  requireUnarchived(place.course);
  const key = { courseId, authorId: actor.id, problemId: parseInput(problemIdSchema, problemId) };
  const { answer, lineage } = parseInput(draftSchema, input);
  const content = { ...draftColumns(answer), lineage, savedAt: new Date() };
  return db().$transaction(async (transaction) => {
    await lockMember(transaction, place.id);
    const current = await loadWork(transaction, key);
    if (current && !buildsOn(lineage, current.lineage)) return { rival: current };
    await transaction.problemDraft.upsert({
      where: { courseId_authorId_problemId: key },
      create: { ...key, ...content },
      update: content,
    });
    return { rival: null };
  });
}

export async function discardProblemDraft(
  actor: Actor,
  courseId: string,
  problemId: string,
): Promise<void> {
  await db().problemDraft.deleteMany({ where: await ownKey(actor, courseId, problemId) });
}
