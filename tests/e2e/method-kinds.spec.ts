import { pressSubmit, verdictOn } from "./support/answers";
import { expect, expectAccessible, open, test } from "./support/test";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const box = (page, name) => page.getByRole("checkbox", { name, exact: true });
const button = (page, name) => page.getByRole("button", { name, exact: true });

/** Types into the cells in order from the named one, moving on with Enter. */
async function typeFrom(page, name, texts) {
  await field(page, name).focus();
  for (const text of texts) {
    await page.keyboard.insertText(text);
    await page.keyboard.press("Enter");
  }
}

async function expectWrong(page, cell, diagnosis) {
  await pressSubmit(page);
  await expect(verdictOn(page).getByRole("heading", { name: "Not right yet" })).toBeVisible();
  await expect(verdictOn(page)).toContainText(diagnosis);
  await expect(cell).toHaveAccessibleDescription("Not right. The chosen note is about this cell.");
  await expectAccessible(page);
}

async function expectRight(page) {
  await pressSubmit(page);
  await expect(verdictOn(page).getByRole("heading", { name: "Correct" })).toBeVisible();
}

test("subset table, on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "/practice/table-ends-with-01");
  await typeFrom(page, "Set of row 1", ["q0", "[q1 q0]", "{q0}"]);
  await box(page, "Start mark of {q0}").check();
  for (const [row, texts] of [
    [2, ["q0,q1", "q0,q1", "q0"]],
    [3, ["q0 q2", "q0 q1", "q0"]],
  ]) {
    await button(page, "Add a row").click();
    await expect(field(page, `Set of row ${row}`)).toBeFocused();
    await typeFrom(page, `Set of row ${row}`, texts);
  }
  await box(page, "Accepting mark of {q0,q2}").check();
  const slip = field(page, "Cell for {q0,q1} on 1");
  await expectWrong(page, slip, "This is what q0 alone gives on 1.");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await slip.fill("{q2, q0}");
  await button(page, "Add a row").click();
  await field(page, "Set of row 4").fill("q0");
  await expect(field(page, "Set of row 4")).toHaveAccessibleDescription(/Row 1 has the same set/);
  await button(page, "Remove row 4").click();
  await expect(button(page, "Add a row")).toBeFocused();
  await expectRight(page);
});

test("closure", async ({ page }) => {
  await open(page, "/practice/closures-abc");
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
  await pressSubmit(page);
  await expect(page.getByRole("main").getByRole("alert")).toContainText(
    "Fill in at least one cell",
  );

  await typeFrom(page, "Closure of q0", ["q0", "q1", "q7", "q0 q2"]);
  const slip = field(page, "Closure of q2");
  await expect(slip).toHaveAccessibleDescription(/q7 is not a state/);
  await slip.fill("q2");
  await expectWrong(page, slip, "The set has q2, but not all that its ε-moves lead to.");
  const following = field(page, "Closure of {q0,q2}");
  await expect(following).toHaveAccessibleDescription("Follows from an earlier slip");

  await slip.fill("q2 q1");
  await following.fill("{q0,q1,q2}");
  await expectRight(page);
});

test("ε-removal table", async ({ page }) => {
  await open(page, "/practice/removal-table-four-states");
  const rows = ["0,1 1,2 -", "1 1,2 {}", "2 ∅ 3", "1,3 1,2"];
  await typeFrom(page, "Closure of 0", rows.join(" ").split(" "));
  await button(page, "Type ∅, the empty set").click();
  await expect(field(page, "Cell for 3 on b")).toHaveValue("∅");
  await box(page, "Accepting mark of 0").check();
  await box(page, "Accepting mark of 1").check();
  const slip = field(page, "Cell for 2 on b");
  await expectWrong(page, slip, "You still need their ε-closure.");
  await slip.fill("3 1");
  await expectRight(page);
});

test("trace", async ({ page }) => {
  await open(page, "/practice/trace-decimals");
  await typeFrom(page, "Set after ε", ["q0", "q1 q4", "q2 q3 q5", "q3 q5"]);
  await page.getByRole("radio", { name: "Accepted" }).check();
  await expectWrong(page, field(page, "Set after ε"), "begin with the closure of the start");
  await field(page, "Set after ε").fill("q0 q1");
  await expectRight(page);
});

test("Kleene table", async ({ page }) => {
  await open(page, "/practice/kleene-has-a-0");
  const tables = ["1 0 ∅ ε+0+1", "1* 1*0 ∅ ε+0+1", "1* 1*0(0+1)* ∅ (0+1)*", "1*0(0*1*)*"];
  await typeFrom(page, "R(1,1,0)", tables.join(" ").split(" "));
  const slip = field(page, "R(1,1,0)");
  await expectWrong(page, slip, "Staying where you are is a path too");
  await slip.fill("1+");
  await button(page, "Type ε, the empty word").click();
  await expectRight(page);
});

test("state elimination", async ({ page }) => {
  await open(page, "/practice/eliminate-odd-ones");
  const remove = (step, name) =>
    page
      .getByRole("radiogroup", { name: `Step ${step}: State to remove` })
      .getByRole("radio", { name })
      .check();
  await remove(1, "A");
  await expect(field(page, "Label from B to accept after removing A")).toHaveAttribute(
    "placeholder",
    "ε",
  );
  await field(page, "Label from start to B after removing A").fill("0*1");
  const slip = field(page, "Label from B to B after removing A");
  await slip.fill("10*1");
  await expect(page.getByRole("img", { name: "The automaton after step 1" })).toContainText("10*1");
  await remove(2, "B");
  const last = field(page, "Label from start to accept after removing B");
  await last.fill("0*1(10*1)*");
  await expectWrong(page, slip, "dropping those that were there before");
  await expect(last).toHaveAccessibleDescription("Follows from an earlier slip");

  await slip.fill("0+10*1");
  await last.fill("0*1(0+10*1)*");
  await expectRight(page);
  await button(page, "Show the solution").click();
  const solution = page.getByRole("region", { name: "Solution" });
  await expect(solution.getByRole("img", { name: "The automaton after step 2" })).toBeVisible();
  await expect(solution.getByRole("textbox")).toHaveCount(0);
  await expectAccessible(page);
});

test("distinguishing table, by words", async ({ page }) => {
  await open(page, "/practice/separate-ends-with-01");
  await typeFrom(page, "Cell for A and B", ["1", "ε", "λ", "01", "1", "ε"]);
  const slip = field(page, "Cell for A and D");
  await expectWrong(page, slip, "01 leads from both states to C");
  await slip.clear();
  await button(page, "Type ≡, the sign for equivalent").click();
  await expectRight(page);
});

test("distinguishing table, by classes", async ({ page }) => {
  await open(page, "/practice/classes-of-subsets");
  await typeFrom(page, "Class 1", ["A B C F", "D E"]);
  await expectWrong(page, field(page, "Class 1"), "A and B are not equivalent");
  await field(page, "Class 1").fill("A F");
  await button(page, "Add a class").click();
  await page.keyboard.insertText("B C");
  await expectRight(page);
});
