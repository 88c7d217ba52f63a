import { CREDITED } from "../../base/credited";
import { db } from "../../base/db";
import { Prisma } from "../../generated/client";

/** Of submission `s` and picture `p`. Within typed text, the quotation marks would be escaped. */
export const SHOWS_PICTURE = Prisma.sql`(
  s."itemId" = p."itemId" AND strpos(s.answer::text, '"id": "' || p.id || '"') > 0)`;

/** Those of the pictures that are in an answer which counts for the member. */
export async function picturesSharedWith(
  memberId: string,
  ids: readonly string[],
): Promise<{ id: string; itemId: string }[]> {
  return db().$queryRaw`
    SELECT p.id, p."itemId" FROM "Picture" p WHERE p.id = ANY(${ids}) AND p.kept AND EXISTS (
      SELECT FROM ${CREDITED} s WHERE s."memberId" = ${memberId} AND ${SHOWS_PICTURE})`;
}
