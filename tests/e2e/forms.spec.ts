import { readFileSync } from "node:fs";
import { db } from "@/lib/server/base/db";
import { submit } from "@/lib/server/work/submissions/submit";
import { enrol, newCourse, RIGHT } from "@/tests/support/course";
import { sheet } from "@/tests/support/pictures";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const follow = (page, name) => page.getByRole("link", { name, exact: true }).first().click();
const field = (page, name) => page.getByLabel(name, { exact: true });

test("a stale form asks before it replaces, and typed work is not left without asking", async ({
  page,
}) => {
  const course = await newCourse({ assignment: { dueAt: "2030-01-10T12:00" } });
  const { instructor, courseId, assignmentId } = course;
  const path = `/courses/${courseId}/assignments/${assignmentId}`;
  const asked = [];
  page.on("dialog", (dialog) => {
    asked.push(dialog.type());
    void dialog.dismiss();
  });
  await signIn(page, instructor);
  await open(page, path);
  await press(page, "10 points for Ends with 01");
  await field(page, "Points").fill("7");
  await page.keyboard.press("Escape");
  await expect(field(page, "Points")).toHaveValue("7");
  await press(page, "Cancel");
  expect(asked).toHaveLength(1);

  await page.locator(`a[href="${path}/settings"]`).click();
  await field(page, "Due").fill("2030-01-15T12:00");
  await follow(page, "Gradebook");
  await page.evaluate(() => history.back());
  await expect.poll(() => asked.length).toBe(3);
  await page.evaluate(() => location.reload());
  await expect.poll(() => asked.at(-1)).toBe("beforeunload");

  await course.changeAssignment({ dueAt: "2030-01-20T12:00", maxAttempts: 4 });
  await press(page, "Save");
  await expect(page.getByText("“Due” is now: 2030-01-20 12:00")).toBeVisible();
  await expectAccessible(page);
  await press(page, "Replace it with mine");
  await expect(page).toHaveURL(path);
  expect(await db().assignment.findUnique({ where: { id: assignmentId } })).toMatchObject({
    dueAt: new Date("2030-01-15T17:00Z"),
    maxAttempts: 4,
  });

  await open(page, `/courses/${courseId}/settings`);
  await db().course.update({ where: { id: courseId }, data: { timeZone: "Asia/Tokyo" } });
  for (const title of ["Once", "Twice"]) {
    await field(page, "Title").fill(title);
    await press(page, "Save");
    await expect(
      page.getByRole("link", { name: title }).or(page.getByText(title)).first(),
    ).toBeVisible();
    await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
    await expect(page.getByLabel("Time zone")).toHaveValue("Asia/Tokyo");
  }
  await press(page, "Delete the course");
  await press(page, "Delete it for good");
  await expect(page).toHaveURL("/courses");
  expect(asked).toHaveLength(4);
});

test("what is typed while a form is being saved is kept, even the old value", async ({ page }) => {
  const { instructor, courseId } = await newCourse();
  const stored = () => db().course.findUnique({ where: { id: courseId } });
  const { timeZone } = await stored();
  const path = `/courses/${courseId}/settings`;
  await signIn(page, instructor);
  await open(page, path);
  let hold;
  const held = new Promise((resolve) => (hold = resolve));
  await page.route(path, hold, { times: 1 });
  await field(page, "Title").fill("Saved first");
  await page.getByLabel("Time zone").selectOption("Asia/Tokyo");
  await press(page, "Save");
  const request = await held;
  await field(page, "Title").fill("Typed later");
  await page.getByLabel("Time zone").selectOption(timeZone);
  await request.continue();
  await expect(page.getByText("Save again to keep that too.")).toBeVisible();
  await expect(page.getByText("Saved first").first()).toBeVisible();
  await expect(field(page, "Title")).toHaveValue("Typed later");
  await expect(page.getByRole("button", { name: "Save", exact: true })).toBeEnabled();
  await press(page, "Save");
  await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
  expect(await stored()).toMatchObject({ title: "Typed later", timeZone });
});

test("a picture and instructions reach a student, and the gradebook sums up", async ({
  page,
  browser,
}) => {
  const assignment = {
    dueAt: "2020-01-10T12:00",
    closesAt: "2020-01-20T12:00",
    latePercentPerDay: 10,
  };
  const { instructor, courseId, assignmentId, itemId, itemPath } = await newCourse({ assignment });
  const student = await enrol(courseId, "student", { name: "Zoe Adams" });
  await submit(student, itemId, { answer: RIGHT, receivedAt: new Date("2020-01-11T12:00Z") });
  const path = `/courses/${courseId}/assignments/${assignmentId}`;
  const buffer = await sheet(300, 120).png().toBuffer();
  async function addPicture(label) {
    const chooser = page.waitForEvent("filechooser");
    await press(page, "Add a picture");
    await (await chooser).setFiles({ name: "tree.png", mimeType: "image/png", buffer });
    await expect(field(page, label)).toHaveValue(/\n\n!\[Picture\]\(pictures\//, {
      timeout: 20_000,
    });
  }

  await signIn(page, instructor);
  await open(page, `${path}/settings`);
  await field(page, "Instructions").fill("Work **alone**.");
  await addPicture("Instructions");
  await press(page, "Save");
  await follow(page, "Edit Ends with 01");
  await field(page, "Statement").fill("Mind the tree.");
  await interactive(page);
  await addPicture("Statement");
  await press(page, "Save as revision 2");
  await expect(page).toHaveURL(path);

  const own = await (await browser.newContext()).newPage();
  await signIn(own, student);
  for (const [address, text] of [
    [path, "Work alone."],
    [itemPath, "Mind the tree."],
  ]) {
    await open(own, address);
    await expect(own.getByText(text)).toBeVisible();
    await expect(own.getByRole("img", { name: "Picture" })).toHaveJSProperty("naturalWidth", 300);
  }

  await open(page, `/courses/${courseId}/gradebook`);
  await expect(page.getByRole("rowheader")).toHaveText([/^Zoe Adams/, /^Sample/, /^Average/]);
  await expect(page.getByRole("img", { name: "Handed in late" })).toBeVisible();
  await expect(page.getByRole("row", { name: /^Average/ })).toContainText("91 student");
  await expectAccessible(page);
  await follow(page, "Export");
  await page.getByLabel("Write 0 for missing work").check();
  const download = page.waitForEvent("download");
  await follow(page, "Download the CSV file");
  expect(readFileSync(await (await download).path(), "utf8")).toMatch(/^Sample student,.*,0,0\b/m);
});
