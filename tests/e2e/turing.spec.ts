import { readFile } from "node:fs/promises";
import { writeTuring } from "@/lib/formats/turing/write";
import { readLanguage } from "@/lib/index";
import { newCourse } from "@/tests/support/course";
import { ANBN, ANBN_TEXT } from "@/tests/support/turing";
import { pressSubmit, showPanel, verdictOn } from "./support/answers";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

const press = (scope, name) => scope.getByRole("button", { name, exact: true }).click();
const field = (scope, name) => scope.getByLabel(name, { exact: true });
const simulator = (page) => page.getByRole("region", { name: "Simulator" });

async function typeText(page, text) {
  await showPanel(page, "Answer");
  await page.getByRole("tab", { name: "Text" }).click();
  await page.getByRole("textbox", { name: "Machine as text" }).fill(text.replaceAll(";", "\n"));
  await page.getByRole("tab", { name: "Diagram" }).click();
}

async function expectVerdict(page, text) {
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText(text);
}

test("a language is decided wrongly, then from a JFLAP file, and the counterexample plays", async ({
  page,
}) => {
  await open(page, "/practice/tm-anbn");
  await expect(page.getByRole("region", { name: "Problem" })).toContainText("within 50,000 steps");
  await typeText(page, ANBN_TEXT.replace("a, y -> R", "a -> R"));
  await expectVerdict(page, "rejects aabb, but it should accept it");
  const played = page.getByRole("group", { name: "Counterexample" });
  await press(played, "Last step");
  await expect(played).toContainText("q1 has no move on y");
  await expect(
    played.getByRole("img", { name: "Tape: blank, x, x, head on y, b, blank" }),
  ).toBeVisible();
  await expectAccessible(page);
  await press(played, "Hide");
  await expect(page.getByRole("button", { name: /^State .*active/ })).toHaveCount(0);

  const buffer = Buffer.from(await writeTuring(ANBN, "jff"));
  await page
    .locator("input[type=file]")
    .setInputFiles({ name: "mine.jff", mimeType: "text/xml", buffer });
  await expect(page.getByText("Opened mine.jff")).toBeVisible();
  await expectVerdict(page, "Correct");
  await expect(verdictOn(page)).toContainText("every word of up to 11 symbols");
});

test("a function is computed wrongly and then rightly, on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "/practice/tm-flip-bits");
  await typeText(page, "start: p; p -> p: 0 -> 1, R | 1 -> R");
  await expectVerdict(page, "On 1 your machine gives the output 1, but it should give 0");
  await typeText(page, "start: p; p -> p: 0 -> 1, R | 1 -> 0, R");
  await field(page, "Try a word").fill("0010");
  await press(simulator(page), "Last step");
  await expect(simulator(page)).toContainText("The output is 1101");
  await press(simulator(page), "Previous step");
  await expect(simulator(page)).toContainText("Step 3");
  await expectVerdict(page, "Correct");
});

test("an endless machine is watched, and repaired on the canvas", async ({ page }) => {
  await open(page, "/practice/tm-repair-a-loop");
  await field(page, "Try a word").fill("abaa");
  await expect(simulator(page)).toContainText("It never halts");
  await simulator(page).getByText("The whole run as a picture").click();
  await expect(page.getByRole("img", { name: /time going down/ })).toBeVisible();
  await expectAccessible(page);
  await press(page, "Clear the word");

  const relabel = async (text) => {
    await page.getByRole("button", { name: /from left to left/i }).dblclick();
    await field(page, "Moves").fill(text);
    await page.keyboard.press("Enter");
  };
  await relabel("a -> L | b -> S");
  await expectVerdict(page, "never halts on aba:");
  await relabel("a, b -> L");
  await expectVerdict(page, "Correct");
});

test("a run is written out with a slip, and then rightly", async ({ page }) => {
  await open(page, "/practice/run-a-zigzag");
  const cells = page.getByRole("region", { name: "Your answer" }).getByRole("textbox");
  const write = async (rows) => {
    for (const [step, text] of rows.entries()) await cells.nth(step).fill(text);
  };
  await field(page, "Rejects").check();
  await write(["q0 aab", "a q1 ab", "aa q1 b", "a q2 ay", "q2 aay"]);
  await expectVerdict(page, "3 cells are worked correctly from a slip");
  await expectAccessible(page);
  await write(["q0aab", "xq1ab", "xaq1b", "xq2ay", "q2xay", "xq0ay", "xxq1y", "xxyq1"]);
  await expectVerdict(page, "Correct");
});

test("an author in a Sipser course gets its tape, and the checks follow the form", async ({
  page,
}) => {
  const notation = { dialect: "textbook", emptyWord: "ε", setBrackets: "{}", book: "sipser" };
  const { courseId, instructor } = await newCourse({
    assignment: { isPractice: true },
    course: { notation },
  });
  await signIn(page, instructor);
  const checks = page.getByRole("region", { name: "Checks" });
  const start = async (name) => {
    await open(page, `/courses/${courseId}/problems/new`);
    await page.getByRole("link", { name, exact: true }).click();
    await expect(checks).toContainText("All passed");
  };
  await start("Turing machine for a language");
  await expect(field(page, "The tape of an answer")).toHaveValue("stay");
  await field(page, "The key").fill("0^n 1^(n+2)");
  await expect(checks).toContainText("The key rejects 1, but the second key accepts 1");
  await field(page, "A grammar").first().check();
  await field(page, "The key").fill("S -> 0S1 | 1");
  await expect(checks).toContainText("All passed");
  await expectAccessible(page);
  await press(page, "Try it as a student");
  await expect(page.getByRole("region", { name: "Problem" })).toContainText(
    "leaves the head where it is",
  );

  await start("Turing machine for a function");
  await field(page, "Examples").fill("1 -> 10");
  await expect(checks).toContainText("The key turns 1 into 11");
  await start("Repair a Turing machine");
  await start("Run of a Turing machine");
  await field(page, "The word to run").fill("abc");
  await expect(checks).toContainText("no symbol c");
});

test("the playground runs, compares, keeps and exports a Turing machine", async ({ page }) => {
  await open(page, "/playground");
  await press(page, "Examples");
  await page.getByRole("menuitem", { name: /Turing machine/ }).click();
  await press(page, "Notation");
  await page.getByText("Linz, JFLAP").click();
  await page.reload();
  const editor = page.getByRole("region", { name: "Turing machine A" });
  await expect(editor).toContainText("a; x, R");
  await field(page, "Try a word").first().fill("aaaaaabbbbbb");
  await simulator(page).getByText("The whole run as a picture").click();
  await expect(simulator(page)).toContainText("Accepted");
  await expect(page.getByText("A Turing machine has no conversions")).toBeVisible();
  await page.getByRole("tab", { name: "Compare A and B" }).click();
  await expect(page.getByRole("region", { name: "Tools" })).toContainText("ε is in A but not in B");
  await expectAccessible(page);

  await press(editor, "File");
  const saved = page.waitForEvent("download");
  await page.getByRole("menuitem", { name: /JFLAP/ }).last().click();
  expect(readLanguage(await readFile(await (await saved).path())).transitions).toHaveLength(11);

  await typeText(
    page,
    "start: p; p -> p: a -> R; p -> q: _ -> a, L; q -> q: a -> L; q -> p: _ -> a, R",
  );
  await field(page, "Try a word").first().fill("a");
  await press(simulator(page), "Last step");
  await expect(simulator(page)).toContainText("It does not halt within 50,000 steps");
});
