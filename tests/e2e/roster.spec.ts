import { readFile } from "node:fs/promises";
import { issueTokenForEmail } from "@/lib/server/accounts/api-tokens";
import { emptyCourse, listed } from "@/tests/support/people";
import { gradebookFile, gradebookPath } from "@/tests/support/sheets";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

test("an instructor imports an LMS's file, a file of their own and pasted addresses", async ({
  page,
  request,
}) => {
  const course = await emptyCourse();
  const press = (name) => page.getByRole("button", { name, exact: true }).click();
  const region = (name) => page.getByRole("region", { name });
  const choose = (file) => page.getByLabel("Roster file").setInputFiles(file);
  const typed = (text) => ({ name: "class.csv", mimeType: "text/csv", buffer: Buffer.from(text) });
  await signIn(page, course.instructor);
  await open(page, `/courses/${course.courseId}/people`);
  await page.getByRole("link", { name: "Import a roster" }).click();
  await expect(region("From a file")).toBeVisible();
  await interactive(page);
  await choose(typed("%PDF-1.7"));
  await expect(page.getByText("class.csv: This is a PDF")).toBeVisible();
  await expectAccessible(page);

  await choose(gradebookPath("canvas-export.csv"));
  await expect(region("To add (3)")).toContainText("00123456");
  await listed(course, { name: "Late Student" });
  await press("Import the roster");
  await expect(page.getByText("The roster has changed since the preview")).toBeVisible();
  await expect(region("Not in the list, and kept (1)")).toContainText("Late Student");
  await press("Import the roster");
  await expect(region("Personal links")).toContainText("4 have not signed in yet");
  await press("Download all links");
  const download = page.waitForEvent("download");
  await press("Download the CSV file");
  expect(await readFile(await (await download).path(), "utf8")).toContain("Zoë Ångström");

  await open(page, `/courses/${course.courseId}/people/import`);
  await choose(
    typed("Elev;Konto;Rum\nZoë Berg;zangstrom;1\nSeán O'Brien, Jr.;sobrien;1\nNo Body;;2"),
  );
  await page.getByRole("combobox", { name: "Full name" }).selectOption("0");
  await page.getByRole("combobox", { name: "Login" }).selectOption("1");
  await expect(region("To update (1)")).toContainText("Zoë Berg was Zoë Ångström");
  await expect(page.getByText("Line 4: “No Body”")).toBeVisible();
  await page.getByLabel("2 students of the course are not in this list").selectOption("all");
  await expect(region("To drop (2)")).toContainText("Minh Anh Nguyễn");
  await expectAccessible(page);
  await press("Import, and drop 2 students");

  await press("Import another");
  await page.getByRole("textbox", { name: "Addresses" }).fill("Ada King <ada@example.edu>");
  await press("Preview the list");
  await press("Import the roster");
  await page.getByRole("link", { name: "See the people" }).click();
  await expect(region("Roster")).toContainText("ada@example.edu");

  const reply = await request.post(`/api/v1/courses/${course.courseId}/roster`, {
    data: gradebookFile("blackboard-export-utf16.xls"),
    headers: { authorization: `Bearer ${await issueTokenForEmail(course.instructor.email)}` },
  });
  expect(await reply.json()).toMatchObject({
    add: [],
    drop: [],
    update: [{ was: { name: "Zoë Berg" } }, { returns: true }],
  });
});
