import { may } from "../../../policy/permissions";
import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import { countUse, type Rate } from "../../base/rate-limit";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";
import type { Picture } from "../../generated/client";
import { heldBy } from "../place";
import { redrawApart, type Upload } from "./redraw-apart";
import { picturesSharedWith } from "./shared-pictures";

export type StoredPicture = Pick<Picture, "id" | "width" | "height">;
export type PictureFile = Pick<Picture, "type" | "bytes">;

/** It is part of this member's answer to the item. */
type Owner = { readonly courseId: string } & Partial<Pick<Picture, "memberId" | "itemId" | "kept">>;

export const UPLOADS: Rate = {
  name: "uploads",
  times: 60,
  seconds: 600,
  message: "You have sent many files.",
};

/** The way in for the pages of an answer. The caller has checked that the actor may add it. */
export async function storePictures(
  actor: Actor,
  owner: Owner,
  upload: Upload,
): Promise<StoredPicture[]> {
  await countUse(UPLOADS, actor.id);
  return redrawApart(upload, async (pictures) => {
    const stored = [];
    for (const picture of pictures) {
      const select = { id: true, width: true, height: true };
      stored.push(await db().picture.create({ data: { ...owner, ...picture }, select }));
    }
    return stored;
  });
}

/** For exports, which have checked who asks. They take one at a time. */
export function pictureFile(id: string): Promise<PictureFile | null> {
  return db().picture.findUnique({ where: { id }, select: { type: true, bytes: true } });
}

/** Staff see a student's picture once it is handed in, as they do the rest of an answer. */
export async function getPicture(actor: Actor, id: string): Promise<PictureFile> {
  const picture = await db().picture.findUnique({
    where: { id: asId(id) },
    select: {
      memberId: true,
      kept: true,
      course: { select: { members: { where: heldBy(actor) } } },
    },
  });
  const reader = picture?.course.members[0];
  const maySee =
    reader &&
    (picture.memberId === reader.id ||
      (picture.kept && may(reader.role, "review")) ||
      (await picturesSharedWith(reader.id, [id])).length > 0);
  return found(maySee ? await pictureFile(id) : null, "picture");
}
