import { ANBN_PDA_TEXT } from "@/tests/support/context-free";
import { newCourse } from "@/tests/support/course";
import { pressSubmit, showPanel, verdictOn } from "./support/answers";
import { expect, expectAccessible, open, signIn, test } from "./support/test";

const field = (scope, name) => scope.getByLabel(name, { exact: true });
const answer = (page) => page.getByRole("region", { name: "Your answer" });

async function expectVerdict(page, text) {
  await pressSubmit(page);
  await expect(verdictOn(page)).toContainText(text);
}

test("a grammar is wrong, with the tree of its extra word, and then right", async ({ page }) => {
  await open(page, "/practice/cfg-anbn");
  await expect(page.getByRole("region", { name: "Problem" })).toContainText("up to 15 symbols");
  await field(page, "Your grammar").fill("S -> AB\nA -> aA | ε\nB -> bB | ε");
  await expectVerdict(page, "derives a, but it should not");
  await expect(verdictOn(page)).toContainText("nothing keeps their numbers equal");
  await expect(page.getByRole("group", { name: "Counterexample" })).toContainText(
    "A parse tree of a",
  );
  await expectAccessible(page);
  await field(page, "Your grammar").fill("S -> aT | ε\nT -> aTb | b");
  await expectVerdict(page, "right on every word of up to 40 symbols");
});

test("a normal form is held to its rules, on a phone", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await open(page, "/practice/chomsky-first");
  await showPanel(page, "Answer");
  await field(page, "Your grammar").fill("S -> aSbb | ab");
  await expect(answer(page)).toContainText("neither two variables nor one terminal");
  const rules = "S -> AB | AT\nT -> SU\nA -> a\nB -> b\nU -> ";
  await field(page, "Your grammar").fill(`${rules}b`);
  await expectVerdict(page, "derives aabb, but it should not");
  await showPanel(page, "Answer");
  await field(page, "Your grammar").fill(`${rules}BB`);
  await expectVerdict(page, "Correct");
});

test("a pushdown automaton accepts in the wrong way, and then in the right one", async ({
  page,
}) => {
  await open(page, "/practice/pda-anbn");
  await page.getByRole("button", { name: /^State q0/ }).click();
  await page.keyboard.press("l");
  await field(page, "Moves").fill("a, ε -> Z0");
  await expect(page.getByRole("dialog")).toContainText("Z0 is read as Z and then 0");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();

  await page.getByRole("tab", { name: "Text" }).click();
  const text = ANBN_PDA_TEXT.replace("accept: f;; ", "accept: q;; ").replace("Z -> Z", "Z -> ε");
  await page.getByRole("textbox", { name: "Machine as text" }).fill(text.replaceAll(";;", "\n"));
  await page.getByRole("tab", { name: "Diagram" }).click();
  await expectVerdict(page, "accepts a, but it should reject it");
  await expect(verdictOn(page)).toContainText("would be right if it accepted by empty stack");
  await expect(page.getByRole("group", { name: "Counterexample" })).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel("Accept by").selectOption("empty");
  await expectVerdict(page, "Correct");
});

test("a derivation is in the wrong order, and then in the right one", async ({ page }) => {
  await open(page, "/practice/leftmost-derivation");
  await field(page, "Your derivation").fill("S => AB => aAbB => aAbbBc => abbBc => abbcc");
  await expectVerdict(page, "goes wrong at step 3");
  await expectAccessible(page);
  await field(page, "Your derivation").fill("S\nAB\naAbB\nabB\nabbBc\nabbcc");
  await expectVerdict(page, "Correct");
});

test("two parse trees are the same, and then differ", async ({ page }) => {
  await open(page, "/practice/dangling-else");
  const grow = async (tree, names) => {
    const rules = page.getByRole("group", { name: `Rules for the ${tree} tree` });
    for (const name of names) await rules.getByRole("button", { name, exact: true }).click();
  };
  const inner = ["S → iS", "S → iSeS", "S → s", "S → s"];
  await grow("first", inner);
  await grow("second", inner);
  await expectVerdict(page, "The two trees are the same");
  await expectAccessible(page);
  await grow("second", [...Array(4).fill("Undo"), "S → iSeS", "S → iS", "S → s", "S → s"]);
  await expectVerdict(page, "Correct");
});

test("a CYK table has a slip that is followed through, and then none", async ({ page }) => {
  await open(page, "/practice/cyk-first-table");
  const write = async (sets) => {
    for (const [i, set] of [...sets].entries())
      await answer(page).getByRole("textbox").nth(i).fill(set);
  };
  await write("AABB------");
  await field(page, "Not in it").check();
  await expectVerdict(page, "3 cells are worked correctly from a slip");
  await expectAccessible(page);
  await write("AABB-S--TS");
  await field(page, "In the language").check();
  await expectVerdict(page, "Correct");
});

test("the words of a pushdown automaton are sorted wrongly, and then rightly", async ({ page }) => {
  await open(page, "/practice/words-of-a-pda");
  const say = (word, choice) =>
    page.getByRole("radiogroup", { name: word, exact: true }).getByLabel(choice).check();
  for (const word of ["ε", "ab", "abb", "aab", "aabb", "aabbb", "aabbbb", "ba", "a", "abab"])
    await say(word, "No");
  await expectVerdict(page, "ab is in the language");
  for (const word of ["ab", "aab", "aabb", "aabbb"]) await say(word, "Yes");
  await expectVerdict(page, "Correct");
});

test("a split survives pumping up, and none survives both ways", async ({ page }) => {
  await open(page, "/practice/cf-pump-rising");
  await field(page, "Word").fill("a^p b^(p+1) c^(p+2)");
  await field(page, "Exponents").fill("2");
  await expectVerdict(page, "survives");
  await field(page, "Exponents").fill("0, 2");
  await expectVerdict(page, "Correct");
});

test("an author's checks follow the forms", async ({ page }) => {
  const { courseId, instructor } = await newCourse({ assignment: { isPractice: true } });
  await signIn(page, instructor);
  const checks = page.getByRole("region", { name: "Checks" });
  const start = async (name) => {
    await open(page, `/courses/${courseId}/problems/new`);
    await page.getByRole("link", { name, exact: true }).click();
    await expect(checks).toContainText("All passed");
  };
  await start("Pushdown automaton for a language");
  await field(page, "The second key").fill("S -> 0S1 | ε");
  await expect(checks).toContainText("which the key lacks");
  await expectAccessible(page);

  await start("Normal form of a grammar");
  await field(page, "Chomsky normal form").uncheck();
  await expect(checks).toContainText("This is a right answer as it stands");
  await start("Two parse trees");
  await field(page, "The word").fill("00");
  await expect(checks).toContainText("00 has only one parse tree");
  await start("CYK table");
  await start("Context-free pumping");
  await start("Words");
  await field(page, "A grammar").check();
  await page.getByRole("textbox", { name: "The language", exact: true }).fill("S -> aSb | b");
  await expect(checks).toContainText("All passed");
});
