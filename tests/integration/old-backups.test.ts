import { readdirSync } from "node:fs";
import { readFile, rm } from "node:fs/promises";
import { expect, onTestFinished, test } from "vitest";
import { checkPassword } from "@/lib/server/accounts/passwords";
import { requireRestorable, restoreBackup } from "@/lib/server/site/backup/restore";
import { db } from "@/lib/server/base/db";
import { getItem } from "@/lib/server/work/exercise/get-item";
import { gradeJob } from "@/lib/server/work/grading/grade-job";
import { adoptSettings, settings } from "@/lib/server/base/settings";
import { getSubmission } from "@/lib/server/work/submissions/get-submission";
import { PASSWORD } from "@/tests/support/course";
import { marksOf } from "@/tests/support/filled-site";
import { temporaryFolder } from "@/tests/support/site";

const FOLDER = "tests/fixtures/backups";
const backups = readdirSync(FOLDER).filter((name) => name.endsWith(".backup"));

test.each(backups)(
  "%s restores, gives the same gradebook, and its work still opens",
  async (name) => {
    const dataFolder = await temporaryFolder();
    onTestFinished(() => rm(dataFolder, { recursive: true }));
    adoptSettings({ ...settings(), dataFolder });
    const file = `${FOLDER}/${name}`;
    const { courseId, instructorEmail, pendingId, marks } = JSON.parse(
      await readFile(file.replace(/backup$/, "json"), "utf8"),
    );
    await requireRestorable(file);
    expect(await restoreBackup(file, { replace: true })).toMatchObject({ leftOut: [] });

    const { id } = await checkPassword(instructorEmail, PASSWORD);
    const instructor = await db().account.findUnique({ where: { id } });
    expect(await marksOf(instructor, courseId)).toEqual(marks);

    await gradeJob({ id: pendingId, lane: "quick" });
    const submissions = await db().submission.findMany({
      include: { member: { include: { account: true } } },
    });
    for (const { id, itemId, member } of submissions) {
      expect(await getItem(member.account, itemId)).toMatchObject({ id: itemId });
      expect(await getSubmission(instructor, id)).toMatchObject({ id });
    }
    expect(await getSubmission(instructor, pendingId)).toMatchObject({
      status: "graded",
      score: 1,
    });
  },
);
