import { readFile } from "node:fs/promises";
import { unzipSync } from "fflate";
import { readSheet } from "read-excel-file/node";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse, RIGHT } from "@/tests/support/course";
import { blackboardImport } from "@/tests/support/importers";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

async function downloaded(page, name) {
  const download = page.waitForEvent("download");
  await page.getByText(name).click();
  const file = await download;
  return { name: file.suggestedFilename(), bytes: await readFile(await file.path()) };
}

test("an instructor sees who is left out, downloads grades, fills in a file and takes the work", async ({
  page,
}) => {
  const { instructor, courseId, itemId } = await newCourse({ assignment: { title: "DFA basics" } });
  const zoe = await enrol(courseId, "student", { name: "Zoë Ångström", login: "zangstrom" });
  await submit(zoe, itemId, { answer: RIGHT, receivedAt: new Date() });
  await signIn(page, instructor);
  await open(page, `/courses/${courseId}/gradebook/export`);

  await page.getByRole("radio", { name: "Excel" }).check();
  const workbook = await downloaded(page, "Download the Excel file");
  expect((await readSheet(workbook.bytes))[2]).toEqual(expect.arrayContaining(["zangstrom", 10]));
  await page.getByRole("radio", { name: "Blackboard" }).check();
  await expect(page.getByText("Sample student no Username")).toBeVisible();
  const direct = await downloaded(page, "Download the Blackboard file");
  expect(blackboardImport(direct.bytes)).toEqual({ zangstrom: { "DFA basics": 10 } });

  const fillIn = page.getByRole("region", { name: /^Fill in/ });
  const upload = (name) =>
    fillIn.getByLabel("Grades exported").setInputFiles(`tests/fixtures/gradebooks/${name}`);
  await upload("moodle-export-participants.csv");
  await expect(fillIn.getByRole("alert")).toContainText("no column that takes points");
  await upload("blackboard-export-utf16.xls");
  await expect(fillIn.getByRole("status")).toHaveText("1 score to fill in, for 1 matched student.");
  await expect(fillIn.getByText("Minh Anh Nguyễn (00123458)")).toBeVisible();
  await fillIn.getByLabel("NFA to DFA", { exact: true }).selectOption("DFA basics (10)");
  await fillIn.getByLabel("Out of, for NFA to DFA").fill("25");
  await expect(fillIn.getByText("NFA to DFA (20.00 becomes 25.00)")).toBeVisible();
  await expectAccessible(page);
  const filled = await downloaded(page, "Download the filled-in file");
  expect(filled.name).toBe("blackboard-export-utf16-filled.xls");
  expect(blackboardImport(filled.bytes)).toMatchObject({
    zangstrom: { 700101: 10, 700102: 25 },
    mnguyen: { 700101: 10, 700102: null },
  });

  const zip = await downloaded(page, "Download the ZIP");
  expect(Object.keys(unzipSync(zip.bytes))).toEqual([
    "01-dfa-basics/01-ends-with-01/zoë-ångström_attempt-1.jff",
    "index.csv",
  ]);
});
