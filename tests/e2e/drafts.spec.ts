import { db } from "@/lib/server/base/db";
import { getDraft } from "@/lib/server/work/exercise/drafts";
import { enrol, newCourse, ONE_SLIP, PASSWORD, RIGHT } from "@/tests/support/course";
import { pressSubmit, tableCell, typeMachine, verdictOn } from "./support/answers";
import { expect, open, signIn, test } from "./support/test";

let course;

test.beforeEach(async ({ page }) => {
  course = await newCourse();
  await signIn(page, course.student);
  await open(page, course.itemPath);
});

const expectSlip = async (page) => expect(await tableCell(page, "F on 1")).toHaveValue("F");
const expectRight = async (page) => expect(await tableCell(page, "F on 1")).toHaveValue("B");
const saved = (page) => expect(page.getByText("Draft saved")).toBeVisible();
const statesOnServer = async () =>
  (await getDraft(course.student, course.itemId))?.answer.machine.states;
const dropDrafts = (context) => context.route("**/draft", (route) => route.abort());

test("leaving 100 ms after an edit", async ({ page }) => {
  await typeMachine(page, ONE_SLIP.machine);
  await page.waitForTimeout(100);
  await page.goto("about:blank");
  await expect.poll(statesOnServer).toEqual(ONE_SLIP.machine.states);
  await open(page, course.itemPath);
  await expectSlip(page);
});

test("a reload before the server has anything", async ({ page, context }) => {
  await dropDrafts(context);
  await typeMachine(page, ONE_SLIP.machine);
  await open(page, course.itemPath);
  await expectSlip(page);
});

test("following a link and going back", async ({ page }) => {
  await typeMachine(page, ONE_SLIP.machine);
  await page.getByRole("link", { name: "Homework" }).click();
  await page.getByRole("heading", { name: "Homework" }).waitFor();
  await page.goBack();
  await expectSlip(page);
});

test("a dropped network, while editing and at Submit", async ({ page, context }) => {
  await typeMachine(page, ONE_SLIP.machine);
  const cell = await tableCell(page, "F on 1");
  await saved(page);
  await context.setOffline(true);
  await cell.fill("B");
  await expect(page.getByText("Offline: saved on this device")).toBeVisible();
  await pressSubmit(page);
  await expect(page.getByText("Your answer may not have arrived")).toBeVisible();
  await context.setOffline(false);
  await saved(page);
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("Correct");
});

test("a reply that is lost on its way back costs no second attempt", async ({ page }) => {
  await page.route("**/submissions", (route) => route.fetch().then(() => route.abort()), {
    times: 1,
  });
  await typeMachine(page, RIGHT.machine);
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("Correct");
  expect(await db().submission.count({ where: { itemId: course.itemId } })).toBe(1);
});

test("an expired sign-in at Submit", async ({ page, context }) => {
  await typeMachine(page, RIGHT.machine);
  await context.clearCookies();
  await pressSubmit(page);
  await page.getByLabel("Password").fill(PASSWORD);
  await page.getByRole("button", { name: "Sign in and send" }).click();
  await expect(verdictOn(page)).toContainText("Correct");
});

test("a change of device", async ({ page, browser }) => {
  await typeMachine(page, ONE_SLIP.machine);
  await saved(page);
  const phone = await browser.newPage();
  await signIn(phone, course.student);
  await open(phone, course.itemPath);
  await expectSlip(phone);
  await phone.close();
});

test("two tabs do not overwrite each other", async ({ page, context }) => {
  const other = await context.newPage();
  await open(other, course.itemPath);
  await dropDrafts(other);
  await typeMachine(other, RIGHT.machine);
  await typeMachine(page, ONE_SLIP.machine);
  await saved(page);
  await other.unrouteAll();

  await expect(other.getByText("also changed in another tab")).toBeVisible();
  await expectRight(other);
  await other.getByRole("button", { name: "Use the other one" }).click();
  await expectSlip(other);
  await other.getByRole("button", { name: "Undo" }).click();
  await expectRight(other);
});

test("a shared computer keeps one student's draft from the next, and for its author", async ({
  page,
  context,
}) => {
  await dropDrafts(page);
  await typeMachine(page, ONE_SLIP.machine);
  const next = await enrol(course.courseId);
  const nextPage = await context.newPage();
  await signIn(nextPage, next);
  await page.unrouteAll();
  await expect(page.getByText("Signed out: saved on this device")).toBeVisible();
  await page.close();

  await open(nextPage, course.itemPath);
  await expect(await tableCell(nextPage, "q0 on 0")).toHaveValue("");
  expect(await getDraft(next, course.itemId)).toBeNull();
  await signIn(nextPage, course.student);
  await open(nextPage, course.itemPath);
  await expectSlip(nextPage);
});

test("an earlier attempt can be viewed and restored", async ({ page }) => {
  await typeMachine(page, ONE_SLIP.machine);
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("011");
  await typeMachine(page, RIGHT.machine);
  await page.getByRole("button", { name: "View attempt 1" }).click();
  await expect(page.getByRole("region", { name: "Attempt 1" })).toContainText("011");
  await page.getByRole("button", { name: "Restore to the editor" }).click();
  await expectSlip(page);
});

test("a bad answer is named, costs nothing and stays in the editor", async ({ page }) => {
  const { transitions } = RIGHT.machine;
  await typeMachine(page, {
    ...RIGHT.machine,
    start: [],
    transitions: [...transitions, ["F", "1", "E"], ["B", "", "E"]],
  });
  await pressSubmit(page);
  const refusal = page.getByRole("alert").filter({ hasText: "no attempt was used" });
  await expect(refusal.getByRole("listitem")).toHaveCount(3);
  await expect(await tableCell(page, "F on 1")).toHaveValue(/B.*E/);
  expect(await db().submission.count({ where: { itemId: course.itemId } })).toBe(0);
});
