import { readFile } from "node:fs/promises";
import { parse } from "csv-parse/sync";
import { db } from "@/lib/server/base/db";
import { personalLink } from "@/lib/server/courses/people/personal-links";
import { createProblem } from "@/lib/server/assignments/create-problem";
import { submit } from "@/lib/server/work/submissions/submit";
import { newAccount, newCourse } from "@/tests/support/course";
import { enter, newAddress, tokenOf } from "@/tests/support/people";
import { PROOF } from "@/tests/support/proof";
import { pressSubmit, verdictOn } from "./support/answers";
import {
  expect,
  expectAccessible,
  fillSignIn,
  interactive,
  open,
  signIn,
  test,
} from "./support/test";

// Neither the course's zone nor the server's.
test.use({ timezoneId: "Pacific/Honolulu" });

const [WRONG_KEY, RIGHT_KEY] = ["(0+1)*1", "(0+1)*01"];
const CLASS = [
  ["Ada", "A"],
  ["Bo", "B"],
  ["Cy", "B"],
];

function controlsOf(page) {
  const link = (name, within = page) => within.getByRole("link", { name, exact: true });
  return {
    press: (name, within = page) => within.getByRole("button", { name, exact: true }).click(),
    field: (name) => page.getByLabel(name, { exact: true }),
    region: (name) => page.getByRole("region", { name }),
    row: (name) => page.getByRole("row", { name }),
    /** Follows a link, and waits for the page with that heading. */
    async follow(name, heading = name, within = page) {
      await link(name, within).first().click();
      await page.getByRole("heading", { name: heading, level: 1 }).waitFor();
      await interactive(page);
    },
  };
}

/** Each student opens their personal link. */
async function claimPlaces(instructor, courseId) {
  const places = await db().member.findMany({
    where: { courseId, role: "student" },
    orderBy: { name: "asc" },
  });
  const students = [];
  for (const { id, email } of places) {
    const { url } = await personalLink(instructor, courseId, id);
    students.push({ ...(await enter(tokenOf(url), email)), email });
  }
  return students;
}

test("from a new course to the export", async ({ page }) => {
  const { press, field, region, row, follow } = controlsOf(page);
  const instructor = await newAccount({ name: "Dr Kleene", mayCreateCourses: true });
  let courseId, assignmentId, itemId, ada, bo, cy;

  await test.step("a course and its roster", async () => {
    await signIn(page, instructor);
    await open(page, "/courses");
    await follow("New course");
    await field("Title").fill("Theory <b>1</b>");
    await field("Time zone").selectOption("Asia/Tokyo");
    await press("Create the course");
    await follow("People");
    await follow("Import a roster", /roster/);
    const lines = CLASS.map(([name, section]) => `${name},${newAddress()},${section}`);
    const buffer = Buffer.from(["Name,Email,Section", ...lines].join("\n"));
    await page
      .getByLabel("Roster file")
      .setInputFiles({ name: "class.csv", mimeType: "text/csv", buffer });
    await press("Import the roster");
    await expect(page.getByText("The roster is imported")).toBeVisible();
    courseId = new URL(page.url()).pathname.split("/")[2];
    [ada, bo, cy] = await claimPlaces(instructor, courseId);
  });

  await test.step("an assignment, with a slip in its key", async () => {
    await follow("Assignments");
    await follow("New assignment");
    await field("Title").fill("Week 1");
    await field("Due").fill("2025-01-10T20:00");
    await expect(field("Late penalty, % a day")).toBeHidden();
    await page.getByText("More settings").click();
    await field("Late penalty, % a day").fill("10");
    await field("Attempts at each problem").fill("2");
    await field("Worked solutions open").selectOption("whenFinished");
    await page.getByLabel(/^Practice/).check();
    await expect(field("Feedback with each mark")).toHaveValue("diagnosis");
    await field("Homework").check();
    await expectAccessible(page);
    await press("Create the assignment");
    await expect(page.getByText("10 Jan 2025, 20:00 GMT+9")).toBeVisible();
    assignmentId = page.url().split("/").at(-1);

    await follow("New problem");
    await follow("DFA, NFA or expression for a language", /^New problem: DFA/);
    await field("Title").fill("Ends with 01");
    await field("Statement").fill("The words $w01$.");
    await field("Students build").selectOption("regex");
    await field("The key").fill(WRONG_KEY);
    await field("Example words in the language").fill("01");
    await field("Example words not in it").fill("10");
    await press("Save and add to the assignment");
    const set = page.getByRole("link", { name: "1. Ends with 01" });
    itemId = (await set.getAttribute("href")).split("/").at(-1);
    await press("Publish");
    await expect(page.getByText("Not published")).toBeHidden();
  });

  await test.step("submissions, and the marking queue", async () => {
    const proof = await createProblem(instructor, courseId, assignmentId, PROOF);
    for (const [student, item, answer, time] of [
      [ada, itemId, { regex: RIGHT_KEY }, "10T19:00"],
      [bo, itemId, { regex: RIGHT_KEY }, "11T21:00"],
      [ada, proof.id, { text: "Complete it, then swap." }, "10T19:00"],
      [bo, proof.id, { text: "Swap." }, "10T19:30"],
    ]) {
      await submit(student, item, { answer, receivedAt: new Date(`2025-01-${time}+09:00`) });
    }
    await follow("Submissions");
    await follow("Marking queue (2)", "Marking queue");
    await follow(/Mark 2/, "Ada: Complements");
    await expectAccessible(page);
    for (const [name, first] of [
      ["Ada", "3"],
      ["Bo", "1"],
    ]) {
      await page.getByRole("heading", { name: `${name}: Complements` }).waitFor();
      await expect(field("Out of 3")).toBeFocused();
      await interactive(page);
      for (const key of [first, "Tab", "1", "Enter"]) await page.keyboard.press(key);
    }
    await expect(page.getByText("The mark is saved.")).toBeVisible();
    await press("Add a comment");
    await field("Comment").fill("Complete it first.");
    await press("Send the comment");
    await expect(region("Comments")).toContainText("Complete it first.");
  });

  await test.step("extensions", async () => {
    await follow("Assignments");
    await follow(/Week 1/);
    await follow("Extensions");
    await press("Give an extension");
    await field("Search").fill("section b");
    await expect(field("Student or section")).toHaveValue("section:B");
    await field("Due").fill("2025-01-09T20:00");
    await press("Save the extension");
    await expect(field("Due")).toHaveAccessibleDescription(/after the assignment's own due time/);
    await expectAccessible(page);
    await field("Due").fill("2025-01-11T20:00");
    await press("Save the extension");
    await expect(page.getByRole("listitem").filter({ hasText: "Section B" })).toContainText(
      "11 Jan 2025, 20:00 GMT+9",
    );
  });

  await test.step("insight, and a regrade", async () => {
    await follow("Week 1");
    await follow("Insight into Ends with 01", /Insight/);
    await expect(region("2 students built this")).toContainText(
      "It rejects 1, but should accept it",
    );
    await expectAccessible(page);
    await follow("Edit the problem", /^Edit/);
    await field("The key").fill(RIGHT_KEY);
    await press("Save as revision 2");
    await follow("Regrade Week 1", /Regrade/);
    await press("Preview the regrade");
    await expect(page.getByText("2 students would gain, and 0 would lose.")).toBeVisible();
    await expectAccessible(page);
    await press("Apply the regrade");
    await expect(region("The regrade is applied")).toBeVisible();
  });

  await test.step("the gradebook, down to one student", async () => {
    await follow("Gradebook");
    await expect(row(/^Ada/)).toContainText("18 / 18");
    await expect(row(/^Bo/)).toContainText("13 / 18");
    await expectAccessible(page);
    await page.getByRole("link", { name: "Total" }).click();
    await expect(page.getByRole("rowheader")).toHaveText([/^Cy/, /^Bo/, /^Ada/, /^Average/]);
    await field("Section").selectOption("B");
    await field("Search").fill("cy");
    await expect(page.getByRole("rowheader")).toHaveText([/^Cy/, /^Average/]);
    await follow(/^Cy/, "Cy");
    await follow(/Week 1/, "Cy: Week 1");

    await press("Give an extension");
    await field("Due").fill("2999-01-01T09:00");
    await field("Extra attempts").fill("1");
    await press("Save the extension");
    await expect(region("Deadline and attempts")).toContainText(
      "1 Jan 2999, 09:00 GMT+9 · 3 attempts",
    );
    await press("Override", region("2. Complements"));
    await field("Points, out of 8").fill("6.5");
    await field("Reason").fill("Shown on paper");
    await press("Save the override");
    await expect(region("2. Complements")).toContainText("6.5 / 8");
    await expectAccessible(page);
  });

  await test.step("what the student sees of it", async () => {
    await signIn(page, cy);
    await open(page, `/courses/${courseId}/assignments/${assignmentId}`);
    await expect(page.getByText("You have an extension")).toBeVisible();
    await follow(/2\. Complements/, "Complements");
    await expect(page.getByRole("main")).toContainText(
      /set your points to 6.5 of 8.*Shown on paper/,
    );
    await open(page, `/courses/${courseId}/items/${itemId}`);
    await expect(page.getByText(/3 attempts left.*each day begun costs 10%/)).toBeVisible();
    await page.getByRole("textbox", { name: "Your regular expression" }).fill(RIGHT_KEY);
    await pressSubmit(page);
    await expect(verdictOn(page)).toContainText(/Correct\s*10 \/ 10/);
    await expect(page.getByRole("button", { name: "Show the solution" })).toBeVisible();
  });

  await test.step("an excuse, the history and the export", async () => {
    await signIn(page, instructor);
    await open(page, `/courses/${courseId}/gradebook`);
    await follow("18", "Ada: Week 1", row(/^Ada/));
    await press("Excuse from all of it");
    await field("Reason").fill("Ill");
    await press("Excuse from the assignment");
    await expect(page.getByText("Excused from the whole assignment")).toBeVisible();
    await follow("Gradebook");
    await follow("History");
    await expect(page.getByText("Dr Kleene excused Ada from all of “Week 1”.")).toBeVisible();
    await expect(page.getByRole("main")).not.toContainText("made a change");

    await follow("Gradebook");
    await follow("Export");
    await page.getByRole("radio", { name: "CSV" }).check();
    const download = page.waitForEvent("download");
    await page.getByRole("link", { name: "Download the CSV file" }).click();
    const rows = parse(await readFile(await (await download).path()), { bom: true, columns: true });
    expect(rows.map(({ Name, Total }) => `${Name} ${Total}`)).toEqual([
      "Ada excused",
      "Bo 13",
      "Cy 16.5",
    ]);
  });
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
