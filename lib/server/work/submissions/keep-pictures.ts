import { kindNamed } from "../../../exercises/registry";
import { db } from "../../base/db";
import { ServiceError } from "../../base/service-error";
import type { PlacedItem } from "../items/item-access";

/** Before an answer is stored: its pictures must be the student's own, and now stay for good. */
export async function keepPictures(access: PlacedItem, answer: unknown): Promise<void> {
  const ids =
    kindNamed(access.revision.kind)
      .picturesIn?.(answer)
      .map(({ id }) => id) ?? [];
  if (ids.length === 0) return;
  const kept = await db().picture.updateManyAndReturn({
    where: { id: { in: ids }, memberId: access.member.id, itemId: access.item.id },
    data: { kept: true },
    select: { id: true },
  });
  const missing = ids.findIndex((id) => !kept.some((picture) => picture.id === id));
  if (missing === -1) return;
  const message = `Page ${missing + 1} is not on the site. Remove it, and add it again.`;
  throw new ServiceError("invalid", "The answer was not graded, and no attempt was used.", {
    problems: [{ code: "missing-page", cell: "pages", message }],
  });
}
