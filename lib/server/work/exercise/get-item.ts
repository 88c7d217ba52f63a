import type { Actor } from "../../accounts/actor";
import { currentInstance } from "../items/instance";
import { accessItem, type ItemAccess } from "../items/item-access";
import { poseQuestion, type Question } from "../items/question";
import { standingOn, type Standing } from "../submissions/standing";

export interface ItemReport extends Question {
  readonly id: string;
  readonly course: { readonly id: string; readonly timeZone: string };
  readonly assignment: { readonly id: string; readonly title: string };
  /** The item after it in the assignment. */
  readonly nextId: string | null;
  /** Set when the student can ask for another variant: how often they have. */
  readonly round: number | null;
  readonly standing: Standing;
}

/** The student's view of an item, never the key. */
export async function getItem(actor: Actor, itemId: string, now = new Date()): Promise<ItemReport> {
  return (await describeItem(await accessItem(actor, itemId, now), now)).item;
}

export async function describeItem(
  access: ItemAccess,
  now: Date,
): Promise<{ item: ItemReport; variantId: string | null }> {
  const { item, assignment, notation } = access;
  const [instance, standing] = await Promise.all([
    currentInstance(access),
    standingOn(access, now),
  ]);
  const report = {
    id: item.id,
    course: { id: assignment.courseId, timeZone: access.terms.timeZone },
    assignment: { id: assignment.id, title: assignment.title },
    nextId: access.nextId,
    ...(await poseQuestion(instance, notation)),
    round: assignment.isPractice && instance.variantId !== null ? instance.round : null,
    standing,
  };
  return { item: report, variantId: instance.variantId };
}
