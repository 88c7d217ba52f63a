import { readFile } from "node:fs/promises";
import { writeJflap } from "@/lib/formats/jflap/write";
import { listItems } from "@/lib/server/assignments/assignment-items";
import { reviseProblem } from "@/lib/server/problems/revise-problem";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, enrol, newCourse, RIGHT } from "@/tests/support/course";
import { pressSubmit, verdictOn } from "./support/answers";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

const follow = (page, name) => page.getByRole("link", { name, exact: true }).click();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const heading = (page, name) => page.getByRole("heading", { name, level: 1 }).waitFor();
const field = (page, name) => page.getByLabel(name, { exact: true });
const checks = (page) => page.getByRole("region", { name: "Checks" });

/** As practice, so that no built-in problem leaves the public pages of the shared site. */
async function asInstructor(page) {
  const course = await newCourse({ assignment: { isPractice: true } });
  await signIn(page, course.instructor);
  const base = `/courses/${course.courseId}`;
  return { ...course, base, assignmentPath: `${base}/assignments/${course.assignmentId}` };
}

test("a problem is written, mended, tried and set, and no work is lost on the way", async ({
  page,
}) => {
  const { assignmentPath } = await asInstructor(page);
  await open(page, assignmentPath);
  await follow(page, "New problem");
  await follow(page, "DFA, NFA or expression for a language");
  await expect(checks(page)).toContainText("All passed");

  await field(page, "Title").fill("Ends with 01, again");
  await field(page, "Statement").fill("The words $w01$. <b>Not bold</b>");
  await expect(page.locator("[data-preview] .katex")).toBeVisible();
  await field(page, "The key").fill("(0+1)*01");
  await field(page, "Example words not in it").fill("ε, 101");
  await field(page, "Example words in the language").fill("01");
  await expect(field(page, "Example words not in it")).toHaveAccessibleDescription(
    /101 should be rejected/,
  );
  await expect(page.getByRole("region", { name: "Its language" })).toContainText(
    /01001101.*3 states/,
  );
  await press(page, "Save and add to the assignment");
  await expect(page.getByText("does not pass its checks")).toBeVisible();
  await expectAccessible(page);

  await page.reload();
  await checks(page).getByRole("button", { name: "Examples" }).click();
  await expect(field(page, "Example words not in it")).toBeFocused();
  await field(page, "Example words not in it").fill("ε, 10");
  const buffer = Buffer.from(writeJflap(RIGHT.machine));
  await page
    .locator("[data-field=key] input[type=file]")
    .setInputFiles({ name: "key.jff", mimeType: "text/xml", buffer });
  await expect(page.getByRole("region", { name: "The key" })).toBeVisible();
  await field(page, "Students build").selectOption("regex");
  await expect(checks(page)).toContainText("All passed");

  await press(page, "Try it as a student");
  await page.getByRole("textbox", { name: "Your regular expression" }).fill("(0+1)*1");
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText("Not right yet");
  await follow(page, "Back to editing");
  await press(page, "Save and add to the assignment");
  await follow(page, "2. Ends with 01, again");
  await expect(page.getByRole("region", { name: "Problem" })).toContainText("<b>Not bold</b>");
});

test("each kind's form changes its problem, and the checks follow", async ({ page }) => {
  const { base } = await asInstructor(page);
  const generate = () => field(page, "Generated for each student").check();
  const edits = {
    operation: () => field(page, "Operation").selectOption("complement"),
    "subset-table": () => field(page, "The table has").selectOption("all"),
    closure: () => page.getByLabel("Choose the states and sets").check(),
    "epsilon-removal-table": generate,
    trace: () => field(page, "The word to run").fill("ab"),
    "kleene-table": generate,
    "state-elimination": generate,
    "distinguishing-table": () => field(page, "Students give").selectOption("classes"),
    words: () => field(page, "Find their own words").check(),
    claims: () => press(page, "Remove claim 3"),
    "lower-bound": async () => {
      await page.getByLabel("From a family").check();
      await press(page, "Make this the statement");
    },
    pumping: () => field(page, "Exponents of the key").fill("2"),
    written: () => field(page, "Weight of row 2").fill("1.5"),
  };
  for (const [start, edit] of Object.entries(edits)) {
    await open(page, `${base}/problems/new?start=${start}`);
    const checked = page.waitForResponse((reply) => reply.url().endsWith("/checks"));
    await Promise.all([checked, edit()]);
    await press(page, "Save the problem");
    await expect(page.getByText("Revision 1 is saved."), start).toBeVisible();
  }
});

test("an author is told of a colleague's revision, and is led to the regrade", async ({ page }) => {
  const { instructor, student, courseId, assignmentId, itemId, assignmentPath } =
    await asInstructor(page);
  await submit(student, itemId, { answer: RIGHT, receivedAt: new Date() });
  await open(page, assignmentPath);
  await expect(page.getByRole("button", { name: "Remove Ends with 01" })).toBeDisabled();
  await follow(page, "Edit Ends with 01");
  await expect(page.getByText("A converter can solve this")).toBeVisible();
  await page.getByLabel("Require a move on every symbol").check();

  const [{ problemId }] = await listItems(instructor, courseId, assignmentId);
  const theirs = { ...CONVERSION, title: "Theirs", basedOn: 1 };
  await reviseProblem(await enrol(courseId, "instructor"), courseId, problemId, theirs);
  await press(page, "Save as revision 2");
  await expect(page.getByText("saved revision 2 after you began")).toBeVisible();
  await press(page, "Go on with mine");
  await press(page, "Save as revision 3");
  await expect(page.getByRole("link", { name: "Regrade Homework" })).toHaveAttribute(
    "href",
    `/courses/${courseId}/items/${itemId}/regrade`,
  );
  await expect(page.getByRole("region", { name: "History" })).toContainText(
    "changed: title, statement, rules",
  );
});

test("problems are found, previewed, arranged, exported and imported", async ({ page }) => {
  const { base, assignmentPath } = await asInstructor(page);
  await open(page, `${assignmentPath}/add`);
  await field(page, "Search").fill("decimal NUMBERS");
  await press(page, "Preview Decimal numbers");
  await expect(page.getByRole("dialog")).toContainText("Convert this");
  await press(page, "Close");
  await field(page, "Decimal numbers").check();
  await expectAccessible(page);
  await press(page, "Add to the assignment");
  await press(page, "Move Decimal numbers up");
  await expect(page.getByRole("link", { name: "1. Decimal numbers" })).toBeVisible();
  await press(page, "10 points for Decimal numbers");
  await field(page, "Points").fill("2.5");
  await press(page, "Save the points");
  await expect(page.getByRole("button", { name: "2.5 points for Decimal numbers" })).toBeVisible();
  await press(page, "Remove Decimal numbers");
  await press(page, "Remove it");
  await expect(page.getByRole("link", { name: "1. Ends with 01" })).toBeVisible();

  await open(page, `${base}/problems`);
  const [download] = await Promise.all([page.waitForEvent("download"), follow(page, "Export all")]);
  await follow(page, "Import");
  await heading(page, "Import problems");
  await interactive(page);
  await page.getByLabel("Problem files").setInputFiles([
    { name: "all.zip", mimeType: "application/zip", buffer: await readFile(await download.path()) },
    { name: "bad.yaml", mimeType: "text/yaml", buffer: Buffer.from("format: 1\n\ttitle: x") },
  ]);
  await expect(page.getByText("Not imported: 1 file. Already here: 2 files.")).toBeVisible();
  await expect(page.getByRole("region", { name: "Files" })).toContainText("bad.yaml, line 2:");
});
