import { createProblem } from "@/lib/server/assignments/create-problem";
import { markSubmission } from "@/lib/server/work/marking/mark-submission";
import { submit } from "@/lib/server/work/submissions/submit";
import { CONVERSION, newCourse, ONE_SLIP } from "@/tests/support/course";
import { pressSubmit, showPanel, verdictOn } from "./support/answers";
import { by, centre, drag, editorOn, expectCorrect, hold, PHONE, swipe } from "./support/editor";
import { expect, expectAccessible, interactive, open, signIn, test } from "./support/test";

const LAPTOP = { width: 1366, height: 768 };
/** `C` lacks its move on 0. */
const UNFINISHED = "0 1\n->A B A\nB B C\n*C - A";

const region = (page, name) => page.getByRole("region", { name, exact: true });
const button = (within, name) => within.getByRole("button", { name, exact: true });
const playerOn = (page) => page.getByRole("group", { name: "Counterexample" });

async function openHomework(page, assignment) {
  const course = await newCourse({ assignment });
  const { instructor, courseId, assignmentId } = course;
  await createProblem(instructor, courseId, assignmentId, { ...CONVERSION, title: "The second" });
  await signIn(page, course.student);
  await open(page, course.itemPath);
  return { ...course, editor: await editorOn(page) };
}

async function expectOneScreen(page) {
  const size = await page.evaluate(() => {
    const { scrollWidth: width, scrollHeight: height } = document.documentElement;
    return { width, height };
  });
  expect(size).toEqual(page.viewportSize());
  await expect(button(page, "Submit")).toBeInViewport({ ratio: 1 });
}

async function areaOf(locator) {
  const { width, height } = await locator.boundingBox();
  return width * height;
}

test.describe("on a laptop", () => {
  test.use({ viewport: LAPTOP });

  test("draw, submit, read and mend on one screen", async ({ page }) => {
    const { editor } = await openHomework(page, { dueAt: "2099-01-15T20:00" });
    const expectRoom = async () => {
      await expectOneScreen(page);
      await expect(editor.drawing).toBeInViewport({ ratio: 0.99 });
      expect(await areaOf(editor.drawing)).toBeGreaterThan(0.4 * LAPTOP.width * LAPTOP.height);
    };
    await expectRoom();
    await editor.load(UNFINISHED);
    await pressSubmit(page);
    const heading = verdictOn(page).getByRole("heading", { name: "Not right yet" });
    await expect(heading).toBeInViewport({ ratio: 1 });
    await expectRoom();
    const given = region(page, "Problem").getByRole("img", { name: /as a diagram/ });
    await expect(given).toBeInViewport({ ratio: 0.99 });

    await page.reload();
    await interactive(page);
    await expect(heading).toBeInViewport({ ratio: 1 });
    await expect(given).toBeInViewport({ ratio: 0.99 });
    await expect(verdictOn(page)).not.toContainText("changed your answer");
    await expect(button(playerOn(page), "Last step")).toBeInViewport({ ratio: 1 });
    await expect(editor.state("A")).toHaveAccessibleName(/active/);
    await button(playerOn(page), "Last step").click();
    await expect(editor.state("C")).toHaveAccessibleName(/at fault/);
    await expectAccessible(page);

    // From the outline itself, a little inside it.
    const { x, y, width, height } = await editor.state("C").boundingBox();
    await drag(page, { x: x + width - 2, y: y + height / 2 }, await centre(editor.state("B")));
    await editor.button("0").click();
    await editor.button("Done").click();
    await expect(verdictOn(page)).toContainText("changed your answer");
    await expect(playerOn(page).getByText(/^Your DFA accepts/)).toBeVisible();
    await pressSubmit(page);
    await expectCorrect(page);
    await expectRoom();

    const progress = page.getByRole("navigation", { name: "Progress" });
    await expect(progress).toContainText("1 of 2 correct");
    await page.getByRole("link", { name: "Next problem", exact: true }).click();
    await expect(page.getByRole("heading", { name: "The second" })).toBeVisible();
    await expect(progress.getByRole("link", { name: "Problem 1, correct" })).toBeVisible();
    await expect(verdictOn(page)).toBeHidden();
    await page.goBack();
    await expectCorrect(page);
    await expect(verdictOn(page)).not.toContainText("changed your answer");
  });

  test("panels resize and fold, and the screen and the given can be enlarged", async ({ page }) => {
    await open(page, "/practice/ends-with-01");
    const editor = await editorOn(page);
    const widthOf = async (name) => (await region(page, name).boundingBox()).width;
    const usual = await widthOf("Problem");
    const splitter = page.getByRole("separator", { name: "Width of the problem" });
    const grip = await centre(splitter);
    await drag(page, grip, by(grip, 150, 0));
    await editor.load(UNFINISHED);
    await pressSubmit(page);
    await verdictOn(page).waitFor();
    await page.reload();
    await expect(verdictOn(page)).toContainText("Not right yet");
    await expect.poll(() => widthOf("Problem")).toBeCloseTo(usual + 150, -1);
    await splitter.press("ArrowLeft");
    expect(await widthOf("Problem")).toBeLessThan(usual + 130);

    await page.getByRole("button", { name: /^Enlarge/ }).click();
    const picture = (within) => within.getByRole("img", { name: /as a diagram/ });
    const large = await areaOf(picture(page.getByRole("dialog")));
    await button(page, "Close").click();
    expect(large).toBeGreaterThan(2 * (await areaOf(picture(page))));

    for (const name of ["Problem", "Result"]) await button(page, name).click();
    expect(await widthOf("Your answer")).toBeGreaterThan(1280);
    await button(page, "Full screen").click();
    await expect(page.getByRole("banner")).toBeHidden();
    await pressSubmit(page);
    await expect(verdictOn(page)).toBeVisible();
    await button(page, "Leave full screen").click();
    await expect(page.getByRole("banner")).toBeVisible();
  });

  test("a menu opens on right-click, and no state lands on another", async ({ page }) => {
    await open(page, "/practice/ends-with-01");
    const editor = await editorOn(page);
    await editor.load(UNFINISHED);
    await editor.state("B").click({ button: "right" });
    await page.getByRole("menu").waitFor();
    await expectAccessible(page);
    await page.getByRole("menuitemcheckbox", { name: "Accepting" }).click();
    await expect(editor.state("B")).toHaveAccessibleName(/accepting/);
    await expect(editor.drawing).toBeFocused();
    await page.keyboard.press("Shift+F10");
    await page.getByRole("menuitem", { name: "Rename" }).click();
    await expect(editor.root.getByRole("dialog").getByRole("textbox")).toBeFocused();
    await page.keyboard.press("Escape");

    const [a, b] = [await centre(editor.state("A")), await centre(editor.state("B"))];
    await page.mouse.click(a.x, a.y - 140, { button: "right" });
    await page.getByRole("menuitem", { name: "Add a state here" }).click();
    await drag(page, await centre(editor.state("D")), b);
    const d = await centre(editor.state("D"));
    expect(Math.hypot(d.x - b.x, d.y - b.y)).toBeGreaterThan(48);
    expect(Math.hypot(d.x - b.x, d.y - b.y)).toBeLessThan(80);
  });

  test("a mark by the staff is headed as one", async ({ page }) => {
    const { student, instructor, courseId, itemId, itemPath } = await newCourse();
    const { report } = await submit(student, itemId, { answer: ONE_SLIP, receivedAt: new Date() });
    await markSubmission(instructor, courseId, report.id, { percent: 90, comment: "" });
    await signIn(page, student);
    await open(page, itemPath);
    await expect(verdictOn(page)).toContainText(/Marked by the staff\s*9 \/ 10/);
    await expect(page.getByRole("main")).not.toContainText("Not right");
  });
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the same loop, by touch", async ({ page }) => {
    const { editor } = await openHomework(page);
    await expect(region(page, "Problem")).toBeInViewport({ ratio: 0.99 });
    await expectOneScreen(page);
    await showPanel(page, "Answer");
    await editor.load(UNFINISHED);
    await button(page, "Submit").tap();
    await expect(verdictOn(page).getByText("Not right yet")).toBeInViewport({ ratio: 1 });
    await expectAccessible(page);

    await button(page, "Watch it on your answer").tap();
    await button(playerOn(page), "Last step").tap();
    await expect(editor.state("C")).toHaveAccessibleName(/at fault/);
    await expect(editor.drawing).toBeInViewport({ ratio: 0.99 });
    await expect(editor.root.getByText(/^Double-tap/)).toBeInViewport({ ratio: 0.99 });
    await expectAccessible(page);

    await hold(page, await centre(editor.state("C")), page.getByRole("menu"));
    await page.getByRole("menuitem", { name: "Add a transition" }).tap();
    await editor.state("B").tap();
    await editor.button("0").tap();
    await editor.button("Done").tap();
    await button(page, "Submit").tap();
    await expect(verdictOn(page).getByText("Correct")).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole("tab", { name: "Result", selected: true })).toBeVisible();
    await expectOneScreen(page);
  });

  test("a finger draws a transition from the rim", async ({ page }) => {
    await open(page, "/practice/ends-with-01");
    const editor = await editorOn(page);
    await editor.load("0 1\n->A - -\nB - -");
    const rim = by(await centre(editor.state("A")), 0, -23);
    await swipe(page, [rim], [by(rim, 30, -20)], [await centre(editor.state("B"))]);
    await editor.button("1").tap();
    await expect(editor.edge("A", "B")).toBeVisible();
  });
});
