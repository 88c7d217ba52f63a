import { randomUUID } from "node:crypto";
import { readFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { newAccount, newCourse, PASSWORD, RIGHT } from "@/tests/support/course";
import { listed, newAddress } from "@/tests/support/people";
import { pressSubmit, typeMachine, verdictOn } from "./support/answers";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

test.use({ timezoneId: "Asia/Tokyo" });

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const heading = (page, name) => page.getByRole("heading", { name, level: 1 });

async function act(page, person, step) {
  await press(page, `Actions for ${person}`);
  await page.getByRole("menuitem", { name: step }).click();
}

async function arrive(page, link, { name, signInName }, button = "Join the course") {
  await open(page, link);
  if (name) await field(page, "Name").fill(name);
  if (signInName) await field(page, "Email or login").fill(signInName);
  await page.getByLabel("Password").fill(PASSWORD);
  await press(page, button);
  await page.waitForURL(/\/courses/);
}

test("an invited instructor creates a course, copies it and archives it", async ({
  page,
  context,
}) => {
  const email = newAddress();
  await signIn(page, await newAccount({ isAdministrator: true }));
  await open(page, "/admin");
  await expectAccessible(page);
  await press(page, "Invite an instructor");
  await field(page, "Email").fill(email);
  await press(page, "Make the invitation");
  const link = await field(page, "Link").inputValue();

  await context.clearCookies();
  await arrive(page, link, { name: "Invited Instructor" }, "Accept the invitation");
  await page.getByRole("link", { name: "New course" }).click();
  await expect(page.getByLabel("Time zone")).toHaveValue("Asia/Tokyo");
  await field(page, "Title").fill("Autumn");
  await press(page, "Create the course");
  await expect(page.getByRole("region", { name: "Next steps" })).toBeVisible();
  await page.getByRole("link", { name: "Settings" }).click();
  await press(page, "Archive the course");
  await press(page, "Archive it");
  await expect(page.getByText("Archived: read-only")).toBeVisible();
  await press(page, "Copy to a new term");
  await field(page, "Title of the copy").fill("Spring");
  await press(page, "Make the copy");
  await expect(page.getByRole("navigation", { name: "Course" })).toContainText("Spring");
  await page.getByRole("link", { name: "My courses" }).click();
  await expect(page.getByRole("region", { name: "Archived" })).toContainText("Autumn");
});

test("students come by personal link and by join link, and staff merge and drop", async ({
  page,
  browser,
}) => {
  const course = await newCourse();
  const login = randomUUID().slice(0, 8);
  await listed(course, { name: "Rostered Student", studentId: "007", section: "Lab 1" });
  await signIn(page, course.instructor);
  await open(page, `/courses/${course.courseId}/people`);
  await press(page, "Add a person");
  await field(page, "Name").fill("Login Student");
  await field(page, "Login").fill(login);
  await press(page, "Add");
  await expect(field(page, "Link")).toHaveValue(/\/link\//);
  await press(page, "Close");
  await press(page, "Download all links");
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    press(page, "Download the CSV file"),
  ]);
  const rows = parse(await readFile(await download.path()), { bom: true, columns: true });
  await press(page, "Turn it on");
  const joinLink = await field(page, "Address").inputValue();

  const student = await browser.newPage();
  await arrive(student, rows.find((row) => row.Login === login).Link, {});
  await open(student, course.itemPath);
  await typeMachine(student, RIGHT.machine);
  await student.context().clearCookies();
  await pressSubmit(student);
  await expect(field(student, "Email or login")).toHaveValue(login);
  await student.getByLabel("Password").fill(PASSWORD);
  await press(student, "Sign in and send");
  await expect(verdictOn(student)).toContainText("Correct");
  await student.context().clearCookies();
  await arrive(student, joinLink, { name: "Joiner", signInName: newAddress() });

  await page.reload();
  await interactive(page);
  await expectAccessible(page);
  await act(page, "Joiner", "Merge with the roster");
  await page
    .getByLabel("Their row of the roster")
    .selectOption({ label: "Rostered Student · 007" });
  await press(page, "Merge");
  await expect(page.getByText("Merged, with all the work")).toBeVisible();
  await act(page, "Rostered Student", "Drop");
  await press(page, "Drop");
  await expect(page.getByText("Rostered Student was dropped.")).toBeVisible();
  expect((await student.reload()).status()).toBe(404);
  await student.close();
});

test("a token is shown once and revoked, and a new password signs other devices out", async ({
  page,
  browser,
  request,
}) => {
  const account = await newAccount();
  const phone = await browser.newPage();
  await Promise.all([signIn(page, account), signIn(phone, account)]);
  await open(page, "/account");
  await press(page, "New token");
  await field(page, "Label").fill("Script");
  await press(page, "Create the token");
  const headers = { Authorization: `Bearer ${await field(page, "Token").inputValue()}` };
  const status = async () => (await request.get("/api/v1/courses", { headers })).status();
  expect(await status()).toBe(200);
  await press(page, "Close");

  await press(page, "Change the password");
  await page.getByLabel("Current password").fill(PASSWORD);
  await page.getByLabel("New password").fill("a brand new password");
  await press(page, "Change it");
  await expect(page.getByText("signed out everywhere else")).toBeVisible();
  await expectAccessible(page);
  await phone.goto("/account");
  await expect(heading(phone, "Sign in")).toBeVisible();
  await phone.close();

  await press(page, "Revoke Script");
  await press(page, "Revoke the token");
  await expect(page.getByText("No tokens")).toBeVisible();
  expect(await status()).toBe(401);
});
