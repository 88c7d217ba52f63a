import { textbookMachine } from "@/tests/support/cases";
import { newCourse, ONE_SLIP } from "@/tests/support/course";
import { pressSubmit, showPanel, typeMachine, verdictOn } from "./support/answers";
import { editorOn, openEditor, PHONE } from "./support/editor";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

/** `C` has no move on 0. */
const STUCK = "0 1\n->A B A\nB B C\n*C - A";

const button = (within, name) => within.getByRole("button", { name, exact: true });
const counterexampleOn = (page) => page.getByRole("group", { name: "Counterexample" });

test("a word is stepped on the student's own drawing, by keyboard", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.load(STUCK);
  const simulator = page.getByRole("region", { name: "Simulator" });
  const word = simulator.getByRole("textbox", { name: "Try a word" });
  await word.fill("0101");
  await expect(editor.state("A")).toHaveAccessibleName(/active/);
  await word.press("Enter");
  await expect(editor.state("B")).toHaveAccessibleName(/active/);
  await expect(editor.edge("A", "B")).toHaveAccessibleName(/active/);
  await expect(editor.state("A")).not.toHaveAccessibleName(/active/);

  const tape = simulator.getByRole("slider");
  await tape.press("End");
  await expect(word).toHaveAccessibleDescription(/C has no transition on 0.*Rejected/);
  await expect(editor.state("C")).toHaveAccessibleName(/at fault/);
  await tape.press("ArrowLeft");
  await expect(tape).toHaveAttribute("aria-valuetext", "2 of 4 symbols read");
  await button(simulator, "Play").press("Enter");
  await expect(simulator).toContainText("The run dies at symbol 3");

  await word.fill("012");
  await expect(simulator).toContainText("2 is not in the alphabet 0,1.");
  await button(simulator, "Try a list").click();
  await simulator.getByRole("textbox", { name: "Words" }).fill("101\nλ\n0x");
  await expect(simulator.getByRole("listitem")).toHaveText([
    /101\s+Accepted/,
    /λ\s+Rejected/,
    /x is not/,
  ]);
  await button(simulator, "101 Accepted").click();
  await expect(word).toHaveValue("101");
  await expectAccessible(page);
  await word.press("Escape");
  expect((await editor.contents()).join()).not.toContain("active");
});

test("the counterexample plays by itself on the drawing and the given, and so do a note's words", async ({
  page,
}) => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await open(page, "/practice/ends-with-01");
  await typeMachine(page, ONE_SLIP.machine);
  await pressSubmit(page);
  const player = counterexampleOn(page);
  await player.evaluate((element) => element.scrollIntoView({ block: "center" }));
  await expect(player.getByText(/It should be rejected/)).toBeVisible();
  await expect(player).toContainText("Your DFA accepts 011. The given NFA rejects 011.");
  await page.getByRole("tab", { name: "Diagram" }).click();
  const { state } = await editorOn(page);
  await expect(state("F")).toHaveAccessibleName(/active/);
  await player.getByText("The same word on the problem’s machine").click();
  await expect(player.getByRole("group", { name: "The given NFA" })).toContainText("Rejected");

  await button(player.getByRole("group", { name: "Word to play" }), "01").click();
  await button(player, "Last step").click();
  await expect(player).toContainText("Your DFA accepts 01. The given NFA accepts 01.");
  await expect(player).not.toContainText("should be");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("the counterexample lies below the drawing, and shows where the run dies", async ({
    page,
  }) => {
    await (await openEditor(page)).load(STUCK);
    await pressSubmit(page);
    const player = counterexampleOn(page);
    await verdictOn(page).waitFor();
    await showPanel(page, "Answer");
    await button(player, "Last step").tap();
    await expect(player).toContainText("The run dies at symbol 3: C has no transition on 0.");
    await expect(player.getByText(/It should be accepted/)).toBeVisible();
    const above = await page.getByRole("application").boundingBox();
    const below = await player.boundingBox();
    expect(below.y).toBeGreaterThan(above.y + above.height);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);
  });
});

test("the regex field shows errors and precedence, and its answer can be run", async ({ page }) => {
  const spec = {
    preset: "describe",
    answer: "regex",
    key: { machine: textbookMachine("has-a-0") },
  };
  const problem = { title: "Has a 0", kind: "construct", spec, points: 1 };
  const { student, itemPath } = await newCourse({ problem });
  await signIn(page, student);
  await open(page, itemPath);
  const field = page.getByRole("textbox", { name: "Your regular expression" });
  await field.fill("1*02");
  await expect(field).toHaveAttribute("aria-invalid", "true");
  await page.getByRole("button", { name: /^At character 4/ }).click();
  await button(page, "Type +, a union").click();
  await page.getByRole("button", { name: /^Type ε/ }).click();
  await expect(field).toHaveValue("1*0+ε");
  await expect(page.getByText("In words:")).toContainText(
    "(zero or more of 1, then 0) or the empty word",
  );

  await page.getByRole("textbox", { name: "Try a word" }).fill("110");
  await expect(page.getByRole("region", { name: "Simulator" })).toContainText("Accepted");
  await pressSubmit(page);
  await expect(
    counterexampleOn(page).getByText("Your expression accepts ε. It should be rejected."),
  ).toBeVisible();
  await expectAccessible(page);
});

test("a draft of the other sort is shown until the student starts again", async ({ page }) => {
  await open(page, "/practice/has-a-0");
  await page.getByRole("textbox", { name: "Your regular expression" }).fill("0+11");
  await page.evaluate(() => {
    for (const [key, draft] of Object.entries(sessionStorage)) {
      sessionStorage.setItem(key.replace("has-a-0", "ends-with-01"), draft);
    }
  });
  await open(page, "/practice/ends-with-01");
  await expect(page.getByText("This problem has changed")).toBeVisible();
  await expect(page.getByText("0+11")).toBeVisible();
  await button(page, "Start my DFA").click();
  await expect(page.getByRole("region", { name: "Your DFA" })).toBeVisible();
});
