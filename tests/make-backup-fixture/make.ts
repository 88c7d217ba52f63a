// `npm run fixture:backup` keeps a filled site of this version, for every later one to restore.
import { writeFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { backUp } from "@/lib/server/site/backup/back-up";
import { settings } from "@/lib/server/base/settings";
import { version } from "@/package.json";
import { fillSite, marksOf } from "@/tests/support/filled-site";
import { everyRow } from "@/tests/support/whole-database";

const name = `tests/fixtures/backups/${version}`;

test(`writes ${name}.backup, and its gradebook`, async () => {
  const { databaseUrl } = settings();
  const { instructor, courseId, pendingId } = await fillSite();
  expect(
    Object.entries(await everyRow(databaseUrl)).filter(([, rows]) => rows.length === 0),
  ).toEqual([]);
  await backUp(databaseUrl, `${name}.backup`);
  const marks = await marksOf(instructor, courseId);
  const expected = { courseId, instructorEmail: instructor.email, pendingId, marks };
  await writeFile(`${name}.json`, `${JSON.stringify(expected, null, 2)}\n`);
});
