import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { db } from "../../base/db";
import { ServiceError } from "../../base/service-error";
import { countSubmission } from "../submissions/submission-rate";
import { addVariant, currentInstance } from "../items/instance";
import { accessItem } from "../items/item-access";

/** Only in practice: in graded work, it would be a way to shop for an easy variant. */
export async function anotherVariant(actor: Actor, itemId: string): Promise<{ round: number }> {
  const access = await accessItem(actor, itemId, new Date());
  requireUnarchived(access.course);
  const { variantId, round } = await currentInstance(access);
  if (!access.assignment.isPractice || variantId === null) {
    throw new ServiceError("forbidden", "Only practice problems with variants offer another one.");
  }
  await countSubmission(actor.id);
  await addVariant(access, round + 1);
  await db().draft.deleteMany({ where: { itemId: access.item.id, memberId: access.member.id } });
  return { round: round + 1 };
}
