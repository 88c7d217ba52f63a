import { submit } from "@/lib/server/submissions/submit";
import { textbookMachine } from "@/tests/support/cases";
import { enrol, newAccount, newCourse, ONE_SLIP } from "@/tests/support/course";
import { typeMachine } from "./support/answers";
import { expect, expectAccessible, fillSignIn, open, signIn, test } from "./support/test";

const follow = (page, name) => page.getByRole("link", { name }).click();
const press = (page, name) => page.getByRole("button", { name }).click();
const heading = (page, name) => page.getByRole("heading", { name, level: 1 }).waitFor();

test("an instructor makes a course, sets a conversion, and marks an answer", async ({ page }) => {
  await signIn(page, await newAccount({ mayCreateCourses: true }));
  await open(page, "/courses");
  await follow(page, "New course");
  await page.getByLabel("Title").fill("Theory <b>1</b>");
  await page.getByLabel("Time zone").selectOption("Asia/Tokyo");
  await press(page, "Create the course");

  await follow(page, "New assignment");
  await heading(page, "New assignment");
  await page.getByLabel("Title").fill("Week 1");
  await page.getByLabel("Due", { exact: true }).fill("2999-01-02T20:00");
  await page.getByLabel("Published").check();
  await expectAccessible(page);
  await press(page, "Create the assignment");
  await expect(page.getByText("2 Jan 2999, 20:00 GMT+9")).toBeVisible();

  await follow(page, "New problem");
  await follow(page, "NFA to DFA");
  await heading(page, "New problem: NFA to DFA");
  await page.getByLabel("Title").fill("Ends with 01");
  await page.getByLabel("Statement").fill("At most $2^n$ states. <img src=x>");
  await typeMachine(page, ONE_SLIP.machine);
  await press(page, "Save and add to the assignment");
  await expect(page.getByText("does not pass its checks")).toBeVisible();
  await typeMachine(page, textbookMachine("ends-with-01"));
  await press(page, "Save and add to the assignment");
  await follow(page, /1\. Ends with 01/);
  await expect(page.getByRole("region", { name: "Problem" })).toContainText("<img src=x>");

  const [, , courseId, , itemId] = new URL(page.url()).pathname.split("/");
  await submit(await enrol(courseId), itemId, { answer: ONE_SLIP, receivedAt: new Date() });
  await follow(page, "Submissions");
  await follow(page, /attempt 1/);
  await expect(page.getByRole("region", { name: "Verdict" })).toContainText("011");
  await page.getByLabel("Mark, in %").fill("85");
  await press(page, "Save the mark");
  await expect(page.getByText("The mark is saved.")).toBeVisible();
  await follow(page, "Gradebook");
  await expect(page.getByRole("row", { name: /Sample student/ })).toContainText("8.5 / 10");
  await expectAccessible(page);
});

test("a link leads through signing in, and staff pages are not there for a student", async ({
  page,
}) => {
  const { student, courseId, itemPath } = await newCourse();
  await open(page, itemPath);
  await fillSignIn(page, { ...student, password: "wrong" });
  await expect(page.getByText("password is not right")).toBeVisible();
  await expectAccessible(page);
  await fillSignIn(page, student);
  await page.waitForURL(`**${itemPath}`);
  for (const path of ["gradebook", "submissions", "assignments/new"]) {
    expect((await page.request.get(`/courses/${courseId}/${path}`)).status(), path).toBe(404);
  }
});
