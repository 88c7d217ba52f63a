import { readFile, rm } from "node:fs/promises";
import pg from "pg";
import { db } from "@/lib/server/base/db";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newAccount, newCourse, RIGHT } from "@/tests/support/course";
import { emptyDatabase } from "@/tests/support/empty-database";
import { startSite, temporaryFolder } from "@/tests/support/site";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

test("an administrator reads the status, then exports and erases a student", async ({ page }) => {
  const { courseId, itemId } = await newCourse();
  const student = await enrol(courseId, "student", { name: "Erin Leaving", studentId: courseId });
  await submit(student, itemId, { answer: RIGHT, receivedAt: new Date() });
  await signIn(page, await newAccount({ isAdministrator: true }));

  await open(page, "/admin");
  await page.getByRole("link", { name: "Status" }).click();
  await expect(page.getByRole("row", { name: /^Hour/ })).toContainText(/\d (ms|s|min|h)/);
  await expectAccessible(page);

  await open(page, `/admin?search=${courseId}`);
  await page.getByRole("link", { name: "Erin Leaving" }).click();
  await expect(page.getByRole("region", { name: "Roster entries", exact: true })).toContainText(
    "1 submission",
  );
  await interactive(page);
  await expectAccessible(page);
  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download the data" }).click();
  expect(JSON.parse(await readFile(await (await downloading).path(), "utf8"))).toMatchObject({
    account: { email: student.email },
    places: [{ submissions: [{ results: [{ score: 1 }] }] }],
  });

  await page.getByRole("button", { name: "Erase this person" }).click();
  await page.getByLabel("to confirm").fill("yes");
  await page.getByRole("button", { name: "Erase for good" }).click();
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("Type the word erase");
  await page.getByLabel("to confirm").fill("erase");
  await page.getByRole("button", { name: "Erase for good" }).click();
  await expect(page.getByText("The person’s data was erased.")).toBeVisible();
  expect(await db().account.count({ where: { id: student.id } })).toBe(0);
});

test("a submission in flight at SIGTERM gets its verdict, and the log is JSON without secrets", async ({
  page,
  site,
}) => {
  const [folder, databaseUrl] = [await temporaryFolder(), await emptyDatabase(site.databaseUrl)];
  const own = await startSite({ STATECRAFT_DATA: folder, DATABASE_URL: databaseUrl });
  const holder = new pg.Client(databaseUrl);
  try {
    // As a tab does that was opened before an upgrade.
    const outdated = { method: "POST", headers: { "Next-Action": "0".repeat(42) }, body: "[]" };
    await fetch(`${own.url}/link/a-token-that-must-not-be-logged`, outdated);
    const { csrfToken } = await (await page.request.get(`${own.url}/api/auth/csrf`)).json();
    const form = { csrfToken, ...own.student, json: "true" };
    await expect(
      await page.request.post(`${own.url}/api/auth/callback/credentials`, { form }),
    ).toBeOK();

    await holder.connect();
    await holder.query('BEGIN; LOCK TABLE "Submission" IN SHARE MODE');
    const reply = page.request.post(`${own.url}/api/v1/items/demo-ends-with-01/submissions`, {
      data: { answer: RIGHT },
    });
    const waiting = `SELECT FROM pg_locks WHERE NOT granted AND relation = '"Submission"'::regclass`;
    await expect.poll(async () => (await holder.query(waiting)).rowCount).toBeGreaterThan(0);
    const ended = own.stop("SIGTERM");
    await expect.poll(() => own.output.stderr).toContain("Stopping");
    await holder.query("COMMIT");
    expect(await (await reply).json()).toMatchObject({ status: "graded", correct: true });

    const { code, stderr } = await ended;
    expect(code).toBe(0);
    const entries = stderr
      .trim()
      .split("\n")
      .filter((line) => !line.endsWith("…"))
      .map((line) => JSON.parse(line));
    expect(entries.map(({ err }) => err?.message)).toContainEqual(
      expect.stringContaining("Server Action"),
    );
    expect(stderr).not.toMatch(/must-not-be-logged|postgres:\/\//);
    expect((await holder.query('SELECT summary FROM "Failure"')).rows).toContainEqual({
      summary: expect.stringContaining("The site reported"),
    });
  } finally {
    await holder.end();
    await own.stop();
    await rm(folder, { recursive: true });
  }
});
