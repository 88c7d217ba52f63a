import type { Actor } from "../../accounts/actor";
import { db } from "../../base/db";
import { pictureFile } from "../../courses/pictures/pictures";
import { exportPerson } from "./export-person";
import { findPerson } from "./find-person";
import { CREDITED } from "../../base/credited";
import { SHOWS_PICTURE } from "../../courses/pictures/shared-pictures";

async function* piecesOf(json: string, ids: readonly string[]): AsyncGenerator<Buffer> {
  yield Buffer.from(`${json.slice(0, json.lastIndexOf("\n}"))},\n  "pictures": {`);
  for (const [index, id] of ids.entries()) {
    const file = await pictureFile(id);
    const url = file && `data:${file.type};base64,${Buffer.from(file.bytes).toString("base64")}`;
    yield Buffer.from(`${index > 0 ? "," : ""}\n    ${JSON.stringify(id)}: ${JSON.stringify(url)}`);
  }
  yield Buffer.from("\n  }\n}\n");
}

/** The person's export, ending in their pictures by id. It holds one of them at a time. */
export async function exportWithPictures(
  actor: Actor | null,
  id: string,
): Promise<AsyncGenerator<Buffer>> {
  const json = await exportPerson(actor, id);
  const { places } = await findPerson(db(), id);
  const ids = places.map((place) => place.id);
  const pictures = await db().$queryRaw<{ id: string }[]>`
    SELECT id, "createdAt" FROM "Picture" WHERE "memberId" = ANY(${ids})
    UNION SELECT p.id, p."createdAt" FROM ${CREDITED} s JOIN "Picture" p ON ${SHOWS_PICTURE}
    WHERE s."memberId" = ANY(${ids})
    ORDER BY "createdAt"`;
  return piecesOf(
    json,
    pictures.map((picture) => picture.id),
  );
}
