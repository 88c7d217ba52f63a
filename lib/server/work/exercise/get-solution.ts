import type { Solution } from "../../../exercises/contract";
import type { Actor } from "../../accounts/actor";
import { inThread } from "../../base/threads";
import { ServiceError } from "../../base/service-error";
import { currentInstance } from "../items/instance";
import { accessItem } from "../items/item-access";
import { standingOn } from "../submissions/standing";

export async function getSolution(
  actor: Actor,
  itemId: string,
  now = new Date(),
): Promise<Solution<unknown>> {
  const access = await accessItem(actor, itemId, now);
  if (!(await standingOn(access, now)).solutionOpen) {
    throw new ServiceError("forbidden", "The solution to this exercise is not open to you yet.");
  }
  const { kind, spec } = await currentInstance(access);
  return inThread("slow", "solve", { kind, spec, notation: access.notation });
}
