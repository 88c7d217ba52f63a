import { kindNamed } from "../../../exercises/registry";
import { db } from "../../base/db";
import { ServiceError } from "../../base/service-error";
import type { PlacedItem } from "../items/item-access";
import { picturesSharedWith } from "../../courses/pictures/shared-pictures";

/** Before an answer is stored: its pictures must be the student's or their group's, and now stay for good. */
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
  const shared = kept.length < ids.length ? await picturesSharedWith(access.member.id, ids) : [];
  const usable = [...kept, ...shared.filter(({ itemId }) => itemId === access.item.id)];
  const missing = ids.findIndex((id) => !usable.some((picture) => picture.id === id));
  if (missing === -1) return;
  const message = `Page ${missing + 1} is not on the site. Remove it, and add it again.`;
  throw new ServiceError("invalid", "The answer was not graded, and no attempt was used.", {
    problems: [{ code: "missing-page", cell: "pages", message }],
  });
}
