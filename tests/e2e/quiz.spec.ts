import { createProblem } from "@/lib/server/assignments/create-problem";
import { db } from "@/lib/server/base/db";
import { builtInProblems } from "@/lib/server/problems/library";
import { CONVERSION, enrol, newCourse, ONE_SLIP, RIGHT } from "@/tests/support/course";
import { pressSubmit, typeMachine, verdictOn } from "./support/answers";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const field = (page, name) => page.getByLabel(name, { exact: true });
const clock = (page) => page.getByRole("timer");
const SOON = { timeout: 20_000 };

test("a quiz, with an accommodated student and one who shuts the browser", async ({
  page,
  browser,
}) => {
  test.slow();
  const { instructor, courseId } = await newCourse();
  const ada = await enrol(courseId, "student", { name: "Ada" });
  const bo = await enrol(courseId, "student", { name: "Bo" });
  const row = (name) =>
    page.getByRole("listitem").filter({ has: page.getByRole("link", { name, exact: true }) });
  let path, assignmentId;

  await test.step("the instructor sets it", async () => {
    await signIn(page, instructor);
    await open(page, `/courses/${courseId}/gradebook/students/${ada.memberId}`);
    await press(page, "Accommodation");
    await field(page, "Factor on time limits").fill("1.5");
    await press(page, "Save the accommodation");
    await expect(page.getByText("1.5 × the time in quizzes")).toBeVisible();

    await open(page, `/courses/${courseId}/assignments/new`);
    await field(page, "Title").fill("Midterm");
    await field(page, "Quiz").check();
    await field(page, "Closes").fill("2999-01-01T12:00");
    await field(page, "Time limit, minutes").fill("30");
    await page.getByText("More settings").click();
    await field(page, "Access code").fill("heron");
    await page.getByLabel(/^Published/).check();
    await expectAccessible(page);
    await press(page, "Create the assignment");
    await expect(page.getByText("Marks are held")).toBeVisible();
    path = new URL(page.url()).pathname;
    assignmentId = path.split("/").at(-1);
    await createProblem(instructor, courseId, assignmentId, CONVERSION);
  });

  async function start(student, minutes) {
    const own = await (await browser.newContext()).newPage();
    // The device's own clock is a day out.
    await own.addInitScript(() => {
      const now = Date.now;
      Date.now = () => now() + 86_400_000;
    });
    await signIn(own, student);
    await open(own, path);
    await expect(own.getByText(`You have ${minutes} minutes from when you start`)).toBeVisible();
    await expect(own.getByText(CONVERSION.title)).toBeHidden();
    await field(own, "Access code").fill("egret");
    await press(own, "Start the quiz");
    await expect(field(own, "Access code")).toHaveAccessibleDescription(/not the access code/);
    await field(own, "Access code").fill("Heron");
    await press(own, "Start the quiz");
    await expect(clock(own)).toHaveText(new RegExp(`^${minutes - 1}:`));
    await interactive(own);
    return own;
  }
  const adaPage = await start(ada, 45);
  const boPage = await start(bo, 30);

  await test.step("Bo draws the right answer, and shuts the browser", async () => {
    await typeMachine(boPage, RIGHT.machine);
    await expect(boPage.getByText("Draft saved")).toBeVisible();
    await boPage.context().close();
    await typeMachine(adaPage, ONE_SLIP.machine);
    await pressSubmit(adaPage);
    await expect(verdictOn(adaPage)).toContainText("Your answer is stored");
  });

  const startedAgo = (ms) =>
    db().sitting.updateMany({
      where: { assignmentId },
      data: { startedAt: new Date(Date.now() - ms) },
    });

  await test.step("half an hour passes: Bo is handed in, and Ada gets more time", async () => {
    await startedAgo(30 * 60_000);
    await expect
      .poll(() => db().submission.count({ where: { memberId: bo.memberId } }), SOON)
      .toBe(1);
    await open(page, `${path}/progress`);
    await expect(page.getByText("1 not started · 1 working · 1 finished")).toBeVisible();
    await expect(row("Bo")).toContainText("1 problem handed in");
    await expectAccessible(page);
    await press(page, "Add time for Ada");
    await press(page, "Add the time");
    await expect(row("Ada")).toContainText(/2[45] minutes left/);
    await adaPage.evaluate(() => dispatchEvent(new Event("focus")));
    await expect(clock(adaPage)).toHaveText(/^2[34]:/);
    await expectAccessible(adaPage);
  });

  await test.step("Ada's time runs out with a better answer in the editor", async () => {
    await typeMachine(adaPage, RIGHT.machine);
    await expect
      .poll(() =>
        db()
          .draft.findFirst({ where: { memberId: ada.memberId } })
          .then(({ answer }) => JSON.parse(answer).machine.transitions.toSorted()),
      )
      .toEqual(RIGHT.machine.transitions.toSorted());
    await startedAgo(55 * 60_000 - 2000);
    await adaPage.evaluate(() => dispatchEvent(new Event("focus")));
    await expect(clock(adaPage)).toHaveText("Time is over");
    await expect(adaPage.getByRole("button", { name: "Submit", exact: true })).toBeDisabled();
    await expect(adaPage.getByRole("button", { name: "View attempt 2" })).toBeVisible(SOON);
    await open(adaPage, path);
    await expect(adaPage.getByText("You have finished this quiz")).toBeVisible();
    await expect(adaPage.getByText("10 / 10")).toHaveCount(0);
  });

  await test.step("the instructor releases the marks", async () => {
    await open(page, path);
    await press(page, "Release marks");
    await press(page, "Release the marks");
    await expect(page.getByText("Marks are released")).toBeVisible();
    await open(adaPage, path);
    await expect(adaPage.getByText("10 / 10").first()).toBeVisible();
    await open(page, `/courses/${courseId}/gradebook?assignment=${assignmentId}`);
    await expect(page.getByRole("row", { name: /^Bo/ })).toContainText("10 / 10");
  });
});

test("a student who finishes early has their draft handed in at once", async ({ page }) => {
  const { student } = await newCourse({
    assignment: { title: "Quiz 1", isQuiz: true, marksRelease: "atOnce" },
  });
  await signIn(page, student);
  await open(page, "/courses");
  await page.getByRole("link", { name: /Sample course/ }).click();
  await page.getByRole("link", { name: /Quiz 1/ }).click();
  await press(page, "Start the quiz");
  await typeMachine(page, RIGHT.machine);
  await expect(page.getByText("Draft saved")).toBeVisible();
  await page.getByRole("link", { name: "Quiz 1" }).first().click();
  await expect(page.getByText("Your quiz is running")).toBeVisible();
  await expectAccessible(page);
  await press(page, "Finish the quiz");
  await press(page, "Hand in and finish");
  await expect(page.getByText("You have finished this quiz")).toBeVisible();
  expect(await db().submission.count({ where: { memberId: student.memberId } })).toBe(1);
});

test("a limit is suggested for a problem whose answer can be found by trying", async ({ page }) => {
  const { title, statement, kind, spec } = (await builtInProblems()).find(
    (one) => one.kind === "claims",
  );
  const { instructor, courseId, assignmentId } = await newCourse({
    problem: { title, statement, kind, spec },
  });
  await signIn(page, instructor);
  await open(page, `/courses/${courseId}/assignments/${assignmentId}`);
  await expect(page.getByText("find the answer by trying")).toBeVisible();
  await press(page, `Limit the attempts at ${title}`);
  await press(page, "Save the limit");
  await expect(page.getByText(/· 2 attempts$/)).toBeVisible();
});

test("a student is told of the late days that an answer will use", async ({ page }) => {
  const { instructor, student, courseId, assignmentId, itemPath } = await newCourse({
    assignment: { dueAt: "2025-01-01T00:00", latePercentPerDay: 10 },
  });
  const dueAt = new Date(Date.now() - 36 * 3_600_000);
  await db().assignment.update({ where: { id: assignmentId }, data: { dueAt } });
  await signIn(page, instructor);
  await open(page, `/courses/${courseId}/settings`);
  await field(page, "Late days for each student").fill("3");
  await press(page, "Save the rules");
  await expect(page.getByText("The rules are saved.")).toBeVisible();

  await signIn(page, student);
  await open(page, itemPath);
  await expect(page.getByText("uses 2 of your 3 remaining late days")).toBeVisible();
  await typeMachine(page, RIGHT.machine);
  await pressSubmit(page);
  await expect(page.getByText("Late, but your late days cover it.")).toBeVisible();
  await open(page, `/courses/${courseId}`);
  await expect(page.getByText("You have 1 of 3 late days left.")).toBeVisible();
  await expect(page.getByText("10 / 10")).toBeVisible();
});
