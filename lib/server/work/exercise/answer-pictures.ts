import { kindNamed } from "../../../exercises/registry";
import { may } from "../../../policy/permissions";
import { phaseAt } from "../../../policy/terms";
import type { Actor } from "../../accounts/actor";
import { requireUnarchived } from "../../base/archived";
import { db } from "../../base/db";
import { ServiceError } from "../../base/service-error";
import { storePictures, type StoredPicture } from "../../courses/pictures/pictures";
import type { Upload } from "../../courses/pictures/redraw-apart";
import { accessItem } from "../items/item-access";

/** For one student and problem, over all attempts. */
const MOST_PICTURES = 100;
/** Longer than a browser is likely to hold a draft that it could not save. */
const UNUSED_SECONDS = 30 * 24 * 60 * 60;
/** By then a draft names a picture that is in use. */
const SETTLED_SECONDS = 10 * 60;

/** Deletes pictures that were never handed in, and that no draft shows. */
export async function deleteUnusedPictures(
  seconds = UNUSED_SECONDS,
  of?: { memberId: string; itemId: string },
): Promise<void> {
  const { memberId = null, itemId = null } = of ?? {};
  await db().$executeRaw`
    DELETE FROM "Picture" p
    WHERE NOT p.kept AND p."itemId" IS NOT NULL
      AND p."createdAt" < now() - make_interval(secs => ${seconds}::int)
      AND (${memberId}::text IS NULL OR (p."memberId" = ${memberId} AND p."itemId" = ${itemId}))
      AND NOT EXISTS (
        SELECT FROM "Draft" d WHERE d."itemId" = p."itemId" AND strpos(d.answer, p.id) > 0)`;
}

/** Stores a photo or a PDF's pages, for the student's answer to name. It hands nothing in. */
export async function addAnswerPictures(
  actor: Actor,
  itemId: string,
  upload: Upload,
  now = new Date(),
): Promise<StoredPicture[]> {
  const { course, member, item, revision, terms } = await accessItem(actor, itemId, now);
  requireUnarchived(course);
  if (!kindNamed(revision.kind).picturesIn) {
    throw new ServiceError("invalid", "This problem takes no photos.");
  }
  if (phaseAt(terms, now) === "closed" && !may(member.role, "review")) {
    throw new ServiceError("closed", "This assignment has closed, so the file was not taken.");
  }
  const where = { memberId: member.id, itemId: item.id };
  const isFull = async (): Promise<boolean> =>
    (await db().picture.count({ where })) >= MOST_PICTURES;
  if (await isFull()) await deleteUnusedPictures(SETTLED_SECONDS, where);
  if (await isFull()) {
    throw new ServiceError(
      "too-large",
      `You have sent ${MOST_PICTURES} pages for this problem, which is the most. Those that you remove before handing in stop counting after ten minutes.`,
    );
  }
  return storePictures(actor, { courseId: course.id, ...where }, upload);
}
