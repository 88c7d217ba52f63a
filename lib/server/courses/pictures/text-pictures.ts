// The pictures of statements and instructions. They belong to a course, and are known by name.
import { createHash } from "node:crypto";
import { picturesIn } from "../../../formats/markdown/picture-names";
import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { db, type Transaction } from "../../base/db";
import { countUse } from "../../base/rate-limit";
import { placeIn } from "../place";
import { UPLOADS, type PictureFile } from "./pictures";
import type { Drawn } from "./redraw";
import { redrawApart, type Upload } from "./redraw-apart";

function nameOf({ type, bytes }: Drawn): string {
  const hash = createHash("sha256").update(bytes).digest("hex").slice(0, 32);
  return `${hash}.${type === "image/png" ? "png" : "jpg"}`;
}

async function store(courseId: string, name: string, picture: Drawn): Promise<string> {
  const data = { ...picture, courseId, name, kept: true };
  await db().picture.createMany({ data, skipDuplicates: true });
  return name;
}

/** Gives the name of the picture, or of each page of a PDF. */
export async function addTextPictures(
  actor: Actor,
  courseId: string,
  upload: Upload,
): Promise<string[]> {
  requireUnarchived((await placeIn(actor, courseId, "manage")).course);
  await countUse(UPLOADS, actor.id);
  return redrawApart(upload, (pictures) =>
    Promise.all(pictures.map((picture) => store(courseId, nameOf(picture), picture))),
  );
}

/** It is drawn again like any upload, but keeps the name by which its statement knows it. */
export async function importPicture(
  courseId: string,
  name: string,
  bytes: Uint8Array,
): Promise<void> {
  await redrawApart([bytes], ([picture]) => store(courseId, name, picture!));
}

export async function missingPictures(courseId: string, text: string): Promise<string[]> {
  const names = picturesIn(text);
  if (names.length === 0) return [];
  const where = { courseId, name: { in: names } };
  const here = await db().picture.findMany({ where, select: { name: true } });
  return names.filter((name) => !here.some((picture) => picture.name === name));
}

/** For callers that have checked who asks. */
export function textPicture(courseId: string, name: string): Promise<PictureFile | null> {
  const where = { courseId_name: { courseId, name } };
  return db().picture.findUnique({ where, select: { type: true, bytes: true } });
}

/** Those that the new course's texts name. Their bytes do not leave the database. */
export async function copyTextPictures(
  transaction: Transaction,
  from: string,
  to: string,
): Promise<void> {
  await transaction.$executeRaw`
    INSERT INTO "Picture" (id, "courseId", name, kept, type, width, height, bytes)
    SELECT md5(${to} || id), ${to}, name, kept, type, width, height, bytes FROM "Picture" p
    WHERE "courseId" = ${from} AND name IS NOT NULL AND EXISTS (
      SELECT FROM "Assignment" WHERE "courseId" = ${to} AND strpos(instructions, p.name) > 0
      UNION ALL
      SELECT FROM "Revision" r JOIN "Problem" ON "Problem".id = "problemId"
      WHERE "Problem"."courseId" = ${to} AND strpos(r.statement, p.name) > 0)`;
}
