import { newCourse } from "@/tests/support/course";
import { PROOF } from "@/tests/support/proof";
import { pressSubmit, verdictOn } from "./support/answers";
import { expectCorrect } from "./support/editor";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

const PHONE = { width: 390, height: 844 };

const field = (page, name) => page.getByRole("textbox", { name, exact: true });
const question = (page, name) => page.getByRole("radiogroup", { name, exact: true });
const pressKey = (page, sign) => page.getByRole("button", { name: `Type ${sign},` }).click();

/** By keyboard: the arrow key picks the second of a pair, and Space the first. */
async function choose(page, choices) {
  for (const [row, choice] of choices.entries()) {
    await page.getByRole("radiogroup").nth(row).getByRole("radio").first().focus();
    await page.keyboard.press(choice ? "Space" : "ArrowRight");
  }
}

async function typeFrom(page, name, texts) {
  await field(page, name).focus();
  for (const text of texts) {
    await page.keyboard.insertText(text);
    await page.keyboard.press("Enter");
  }
}

async function expectWrong(page, control, evidence) {
  await pressSubmit(page);
  await expect(verdictOn(page).getByRole("heading", { name: "Not right yet" })).toBeVisible();
  await expect(verdictOn(page)).toContainText(evidence);
  await expect(control).toHaveAccessibleDescription(/^Not right/);
  await expectAccessible(page);
  const { width } = page.viewportSize();
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
}

async function expectRight(page) {
  await pressSubmit(page);
  await expectCorrect(page);
}

test("words, listed", async ({ page }) => {
  await open(page, "/practice/words-of-an-expression");
  await choose(page, [true, false, true, true, true, false, true, false]);
  await expectWrong(page, question(page, "0101"), "No word of the language starts with 010.");
  await question(page, "0101").getByLabel("No").check();
  await expectRight(page);
});

test("words, to find, on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, "/practice/find-words-of-an-expression");
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
  await typeFrom(page, "Word 1 in the language", [
    "ab",
    "bbbbb",
    "ababa",
    "aaaaa",
    "baabb",
    "bbbaa",
  ]);
  const first = field(page, "Word 1 in the language");
  await expect(first).toHaveAccessibleDescription(/at least 5 symbols/);
  await first.fill("abaab");
  await expectWrong(page, first, "No word of the language starts with abaa.");
  await first.fill("ababb");
  await expectRight(page);
});

test("claims, on a phone", async ({ page }) => {
  await page.setViewportSize(PHONE);
  await open(page, "/practice/empty-set-and-empty-word");
  await choose(page, [false, true, true, true, false, true, false, true, false]);
  await expect(page.getByRole("textbox")).toHaveCount(2);
  await field(page, "Counterexample to claim 5").fill("a");
  const first = field(page, "Counterexample to claim 1");
  await first.fill("aa");
  await expectWrong(page, first, "aa is in neither side.");
  await first.fill("");
  await pressKey(page, "ε");
  await expectRight(page);

  await page.getByRole("button", { name: "Show the solution" }).click();
  const solution = page.getByRole("region", { name: "Solution" });
  await expect(solution).toContainText("∅⁰ = {ε} is true.");
  await expect(solution.getByRole("radio")).toHaveCount(0);
});

test("lower bound", async ({ page }) => {
  await open(page, "/practice/bound-3rd-from-end");
  await typeFrom(page, "Word 1", ["000", "001", "010", "011", "100", "101", "110", "11"]);
  await expectWrong(page, field(page, "Word 8"), "No ending separates 011 and 11");
  await field(page, "Word 8").fill("111");
  await expectRight(page);
});

test("pumping", async ({ page }) => {
  await open(page, "/practice/pump-more-as");
  await expect(page.locator("[aria-invalid=true]")).toHaveCount(0);
  await typeFrom(page, "Word", ["a^p+1 b^p", "2"]);
  await expect(field(page, "Word")).toHaveAccessibleDescription(/At character 4/);
  await field(page, "Word").fill("a^(p+1) b^p");
  await expectWrong(page, field(page, "Exponents"), "x = ε, y = a, z = aaaabbbb survives");
  await field(page, "Exponents").fill("0");
  await expectRight(page);
  await expect(verdictOn(page)).toContainText(/from 1 to 12.*This is a check, not a proof/);
});

test("pumping with groups and primes", async ({ page }) => {
  await open(page, "/practice/pump-pairs");
  await expect(page.getByText(/L = \{ \(ab\)/)).toBeVisible();
  await field(page, "Word").fill("(ab)^(p+1) a^p");
  await field(page, "Exponents").fill("0");
  await expectRight(page);
  await open(page, "/practice/pump-primes");
  await field(page, "Word").fill("a^prime(p)");
  await field(page, "Exponents").fill("prime(p) + 1");
  await expectRight(page);
});

test("written, marked by its rubric from the queue", async ({ page }) => {
  const { student, instructor, courseId, itemPath } = await newCourse({
    problem: PROOF,
    assignment: { feedbackLevel: "witness" },
  });
  const mark = async (buttons) => {
    await signIn(page, instructor);
    await open(page, `/courses/${courseId}/submissions?show=to-mark`);
    await open(
      page,
      await page.getByRole("link", { name: /Complements.*attempt/ }).getAttribute("href"),
    );
    await expect(page.getByRole("region", { name: "Model answer" })).toContainText("complete DFA");
    for (const [row, { title }] of PROOF.spec.rubric.entries()) {
      await page
        .getByRole("group", { name: title })
        .getByRole("button", { name: buttons[row] })
        .click();
    }
    await page.getByRole("button", { name: "Save the mark" }).click();
    await expect(page.getByText("The mark is saved.")).toBeVisible();
  };
  const view = async (attempt) => {
    await signIn(page, student);
    await open(page, itemPath);
    await page.getByRole("button", { name: `View attempt ${attempt}` }).click();
    return page.getByRole("region", { name: `Attempt ${attempt}` });
  };
  const handIn = async () => {
    await pressSubmit(page);
    await expect(verdictOn(page)).toContainText("the staff will mark it");
  };

  await signIn(page, student);
  await open(page, itemPath);
  await field(page, "Your argument").fill("Swap $F$ for <b>the rest</b>, also for ");
  await pressKey(page, "ε");
  const preview = page.getByRole("region", { name: "Preview" });
  await expect(preview.locator(".katex")).toHaveCount(1);
  await expect(preview).toContainText("<b>the rest</b>, also for ε");
  await handIn();
  await expectAccessible(page);

  await mark(["Half", "None"]);
  await expect(page.getByText("Mark: 1.5 of 4")).toBeVisible();
  await expectAccessible(page);

  const first = await view(1);
  await expect(first.getByRole("row", { name: "The construction" })).toContainText("1.5 of 3");
  expect(await page.content()).not.toMatch(/missing dead state|complete DFA/);
  await field(page, "Your argument").fill("Complete the DFA, then swap. Each word has one run.");
  await handIn();

  await mark(["Full", "Full"]);
  await expect((await view(2)).getByRole("heading", { name: "Correct" })).toBeVisible();
});
