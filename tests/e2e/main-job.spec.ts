import { readFile, rm } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { ONE_SLIP, PASSWORD } from "@/tests/support/course";
import { startSite, statecraft, temporaryFolder } from "@/tests/support/site";
import { pressSubmit, tableCell, typeMachine, verdictOn } from "./support/answers";
import { expect, expectAccessible, fillSignIn, interactive, open, test } from "./support/test";

let folder, site;

test.beforeEach(async () => {
  folder = await temporaryFolder();
});

test.afterEach(async () => {
  await site.stop();
  await rm(folder, { recursive: true });
});

async function restart(signal) {
  await site.stop(signal);
  site = await startSite({ STATECRAFT_DATA: folder, PORT: site.port });
}

async function downloadGrades(page) {
  await page.goto(`${site.url}/courses/demo/gradebook`);
  const download = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download CSV" }).click();
  return parse(await readFile(await (await download).path()), { bom: true, columns: true });
}

test("a student mends a slip, and the instructor's CSV has full marks after each sort of restart", async ({
  page,
}) => {
  site = await startSite({ STATECRAFT_DATA: folder });
  await open(page, `${site.url}/sign-in`);
  await fillSignIn(page, site.student);
  await page.getByRole("link", { name: /Theory of Computation/ }).click();
  await page.getByRole("link", { name: /Homework 1/ }).click();
  await page.getByRole("link", { name: /^1\./ }).click();
  await expect(page.getByRole("img", { name: /as a diagram/ })).toBeVisible();
  await expect(page.getByRole("table", { name: /as a table/ })).toBeVisible();

  await typeMachine(page, ONE_SLIP.machine);
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("accepts 011, but it should reject it");
  await expectAccessible(page);
  await (await tableCell(page, "F on 1")).fill("B");
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText(/Correct\s*10 \/ 10/);
  await expect(page.getByRole("region", { name: "Attempts" }).getByRole("listitem")).toHaveCount(2);

  await page.getByRole("button", { name: "Sign out" }).click();
  await page.waitForURL("**/sign-in");
  await fillSignIn(page, site.instructor);
  await page.waitForURL("**/courses");
  const fullMarks = expect.objectContaining({ Email: "student@example.edu", Total: "10" });
  expect(await downloadGrades(page)).toContainEqual(fullMarks);
  for (const signal of ["SIGINT", "SIGKILL"]) {
    await restart(signal);
    expect(await downloadGrades(page)).toContainEqual(fullMarks);
  }

  const { stdout } = await statecraft(["token", site.instructor.email], { STATECRAFT_DATA: folder })
    .ended;
  const headers = { Authorization: `Bearer ${stdout.trim()}` };
  expect(
    (await fetch(`${site.url}/api/v1/courses/demo/gradebook?format=csv`, { headers })).status,
  ).toBe(200);
});

test("the printed link makes an administrator, who turns the public pages off", async ({
  page,
}) => {
  site = await startSite({ STATECRAFT_DATA: folder }, "--no-demo");
  const administrator = { email: "admin@example.edu", password: PASSWORD };
  await open(page, site.setupLink);
  await page.getByLabel("Name").fill("Sample Administrator");
  await page.getByLabel("Email").fill(administrator.email);
  await page.getByLabel("Password").fill("short");
  await page.getByRole("button", { name: "Create the account" }).click();
  await expect(page.getByLabel("Password")).toHaveAccessibleDescription(/Use at least 10/);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Create the account" }).click();

  await page.getByRole("heading", { name: "Administration" }).waitFor();
  await interactive(page);
  await page.getByLabel(/^Practice:/).uncheck();
  await page.getByLabel(/^Playground:/).uncheck();
  await page.getByRole("button", { name: "Save" }).click();
  await expect(page.getByText("Saved.")).toBeVisible();
  for (const path of ["/practice", "/practice/ends-with-01", "/playground"]) {
    expect((await page.request.get(site.url + path)).status(), path).toBe(404);
  }
  await page.goto(site.setupLink);
  await expect(page.getByRole("heading", { name: "This link does not work" })).toBeVisible();
});
