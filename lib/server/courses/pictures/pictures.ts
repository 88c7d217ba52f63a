import { randomBytes } from "node:crypto";
import { may } from "../../../policy/permissions";
import type { Actor } from "../../accounts/actor";
import { db, dbPool } from "../../base/db";
import { countUse, type Rate } from "../../base/rate-limit";
import { found } from "../../base/service-error";
import { asId } from "../../base/text";
import type { Picture } from "../../generated/client";
import { heldBy } from "../place";
import type { Drawn } from "./redraw";
import { redrawApart, type Upload } from "./redraw-apart";
import { picturesSharedWith } from "./shared-pictures";

export type StoredPicture = Pick<Picture, "id" | "width" | "height">;
export type PictureFile = Pick<Picture, "type" | "bytes">;

/** It is part of this member's answer to the item. */
type Owner = Pick<Picture, "courseId" | "memberId" | "itemId">;

export const UPLOADS: Rate = {
  name: "uploads",
  times: 60,
  seconds: 600,
  message: "You have sent many files.",
};

/** Not through Prisma, whose adapter holds on to the values of its last 100 queries. */
async function insertPicture(owner: Owner, picture: Drawn): Promise<StoredPicture> {
  const { type, width, height, bytes } = picture;
  const id = randomBytes(16).toString("hex");
  await dbPool().query(
    `INSERT INTO "Picture" (id, "courseId", "memberId", "itemId", type, width, height, bytes)
     VALUES ($1, $2, $3, $4, $5, $6, $7, $8)`,
    [id, owner.courseId, owner.memberId, owner.itemId, type, width, height, bytes],
  );
  return { id, width, height };
}

/** The way in for the pages of an answer. The caller has checked that the actor may add it. */
export async function storePictures(
  actor: Actor,
  owner: Owner,
  upload: Upload,
): Promise<StoredPicture[]> {
  await countUse(UPLOADS, actor.id);
  return redrawApart(upload, async (pictures) => {
    const stored = [];
    for (const picture of pictures) stored.push(await insertPicture(owner, picture));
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
