import * as z from "zod";
import type { Actor } from "../../accounts/actor";
import { admitChange } from "../../base/audit";
import { db } from "../../base/db";
import { staffItem } from "../../work/items/staff-item";
import { parseInput } from "../../base/service-error";
import { asId, requiredText } from "../../base/text";
import { studentOf } from "../../courses/people/class-list";
import { lockMember } from "../../base/locks";
import { requireSeen } from "../../base/merge-edit";
import { overrideText } from "../../../text/course-wording";

const POINTS = "Give from 0 to 10,000 points, with at most two decimals.";

export const reasonSchema = requiredText("a reason", 1000);

const overrideSchema = z.object({
  /** `null` excuses. More than the problem's points is extra credit. */
  points: z.number(POINTS).min(0, POINTS).max(10_000, POINTS).multipleOf(0.01, POINTS).nullable(),
  reason: reasonSchema,
});

export interface Cell {
  readonly memberId: string;
  readonly itemId: string;
}

async function changeOverride(
  actor: Actor,
  courseId: string,
  cell: Cell,
  input: unknown,
  wanted: () => z.output<typeof overrideSchema> | null,
): Promise<void> {
  const item = await staffItem(actor, courseId, cell.itemId, "review");
  const after = wanted();
  await db().$transaction(async (transaction) => {
    await lockMember(transaction, asId(cell.memberId));
    const student = await studentOf(transaction, courseId, cell.memberId);
    const where = { memberId: student.id, itemId: item.id };
    const select = { points: true, reason: true };
    const before = await transaction.override.findFirst({ where, select });
    if (!before && !after) return;
    requireSeen(input, { override: before && overrideText(before) });
    await transaction.override.deleteMany({ where });
    if (after) await transaction.override.create({ data: { ...where, ...after } });
    await admitChange(transaction, {
      actorId: actor.id,
      courseId,
      action: after ? "override.set" : "override.remove",
      subjectId: student.id,
      details: { itemId: item.id, title: item.revision.title, before, after },
    });
  });
}

/** The points are final: no late penalty, attempt or regrade changes them. */
export function setOverride(
  actor: Actor,
  courseId: string,
  cell: Cell,
  input: unknown,
): Promise<void> {
  return changeOverride(actor, courseId, cell, input, () => parseInput(overrideSchema, input));
}

export function removeOverride(
  actor: Actor,
  courseId: string,
  cell: Cell,
  input?: unknown,
): Promise<void> {
  return changeOverride(actor, courseId, cell, input, () => null);
}
