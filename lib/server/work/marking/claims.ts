// An answer that waits is claimed by the marker who has it open. The claim's primary key settles
// every race, on however many machines, and a claim that is not renewed lapses by itself.
import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { db } from "../../base/db";
import { found, parseInput } from "../../base/service-error";
import { asId } from "../../base/text";
import { placeIn } from "../../courses/place";
import { staffItem } from "../items/staff-item";
import { AWAITS_MARK, waitingIn } from "./marking-queue";

/** A tab in the background may renew only once a minute. */
const CLAIM_SECONDS = 180;

async function isWaiting(submissionId: string): Promise<boolean> {
  const rows = await db().$queryRaw<unknown[]>`
    SELECT 1 FROM "Submission" s WHERE s.id = ${submissionId} AND ${AWAITS_MARK}`;
  return rows.length > 0;
}

async function claim(actor: Actor, submissionId: string): Promise<boolean> {
  const taken = await db().$executeRaw`
    INSERT INTO "MarkingClaim" AS c ("submissionId", "markerId", "expiresAt")
    VALUES (${submissionId}, ${actor.id}, now() + make_interval(secs => ${CLAIM_SECONDS}::int))
    ON CONFLICT ("submissionId") DO UPDATE
    SET "markerId" = excluded."markerId", "expiresAt" = excluded."expiresAt"
    WHERE c."markerId" = excluded."markerId" OR c."expiresAt" < now()`;
  return taken > 0;
}

async function release(actor: Actor, submissionId: string): Promise<void> {
  await db().markingClaim.deleteMany({ where: { submissionId, markerId: actor.id } });
}

/** The name of the colleague who has it open, for each of these answers that one has. */
export async function colleaguesOn(
  actor: Actor,
  ids: readonly string[],
): Promise<Map<string, string>> {
  const rows = await db().$queryRaw<{ id: string; name: string }[]>`
    SELECT s.id, a.name FROM "MarkingClaim" c
    JOIN "Submission" s ON s.id = c."submissionId"
    JOIN "Account" a ON a.id = c."markerId"
    WHERE s.id = ANY(${ids}) AND c."markerId" <> ${actor.id} AND c."expiresAt" >= now()
      AND ${AWAITS_MARK}`;
  return new Map(rows.map(({ id, name }) => [id, name]));
}

async function requireMarkable(actor: Actor, courseId: string, id: string): Promise<string> {
  const { course } = await placeIn(actor, courseId, "review");
  requireUnarchived(course);
  const where = { id: asId(id), member: { courseId: course.id } };
  return found(await db().submission.findFirst({ where, select: { id: true } }), "submission").id;
}

export interface ClaimState {
  /** Who else has it open. */
  readonly colleague: string | null;
  readonly waiting: boolean;
}

/** Takes or renews the claim on an answer that the marker has open. */
export async function holdAnswer(actor: Actor, courseId: string, id: string): Promise<ClaimState> {
  const own = await requireMarkable(actor, courseId, id);
  const waiting = await isWaiting(own);
  if (!waiting || (await claim(actor, own))) return { colleague: null, waiting };
  return { colleague: (await colleaguesOn(actor, [own])).get(own) ?? null, waiting };
}

export async function releaseAnswer(actor: Actor, courseId: string, id: string): Promise<void> {
  await release(actor, await requireMarkable(actor, courseId, id));
}

const whereSchema = z.object({
  /** Only this problem's answers. */
  item: z.string().optional(),
  /** The answer that the marker is leaving. Past the end come those that were skipped. */
  after: z.string().optional(),
});

/** Claims the next answer that no colleague has open. `null` when there is none. */
export async function takeNextAnswer(
  actor: Actor,
  courseId: string,
  input: unknown,
): Promise<string | null> {
  const { course } = await placeIn(actor, courseId, "review");
  requireUnarchived(course);
  const { item, after = null } = parseInput(whereSchema, input);
  if (item) await staffItem(actor, courseId, item, "review");
  if (after) await releaseAnswer(actor, courseId, after);
  const ids = (await waitingIn(course.id, after || null))
    .filter(({ itemId }) => !item || itemId === item)
    .map(({ id }) => id);
  const at = ids.indexOf(after ?? "");
  for (const id of [...ids.slice(at + 1), ...ids.slice(0, Math.max(0, at))]) {
    // A colleague may have marked it, and let it go, since the list was read.
    if ((await claim(actor, id)) && (await isWaiting(id))) return id;
  }
  return null;
}

export async function deleteLapsedClaims(): Promise<void> {
  await db().$executeRaw`DELETE FROM "MarkingClaim" WHERE "expiresAt" < now()`;
}
