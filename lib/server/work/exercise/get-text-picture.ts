import { may } from "../../../policy/permissions";
import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import { found, isServiceError } from "../../base/service-error";
import type { PictureFile } from "../../courses/pictures/pictures";
import { textPicture } from "../../courses/pictures/text-pictures";
import { heldBy } from "../../courses/place";
import type { Member } from "../../generated/client";
import { findItem } from "../items/item-access";

async function mayOpen(actor: Actor, itemId: string, now: Date): Promise<boolean> {
  try {
    await findItem(actor, itemId, now);
    return true;
  } catch (error) {
    if (isServiceError(error) && error.code === "not-found") return false;
    throw error;
  }
}

/** In instructions, in a problem that they may open, or in an earlier wording that was answered. */
async function isShown(actor: Actor, member: Member, name: string, now: Date): Promise<boolean> {
  if (may(member.role, "review")) return true;
  const published = { courseId: member.courseId, published: true };
  const where = { ...published, instructions: { contains: name } };
  if ((await db().assignment.count({ where })) > 0) return true;

  const revision = { statement: { contains: name } };
  const items = await db().item.findMany({
    where: {
      assignment: published,
      OR: [{ revision }, { submissions: { some: { memberId: member.id, revision } } }],
    },
    select: { id: true },
  });
  for (const { id } of items) if (await mayOpen(actor, id, now)) return true;
  return false;
}

/** A picture of a statement or of instructions, for those who may read that text. */
export async function getTextPicture(
  actor: Actor,
  name: string,
  now = new Date(),
): Promise<PictureFile> {
  const places = await db().member.findMany({
    where: { ...heldBy(actor), course: { pictures: { some: { name } } } },
    orderBy: { course: { createdAt: "asc" } },
  });
  for (const member of places) {
    if (await isShown(actor, member, name, now)) {
      return found(await textPicture(member.courseId, name), "picture");
    }
  }
  return found<PictureFile>(null, "picture");
}
