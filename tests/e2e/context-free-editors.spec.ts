import { readFile } from "node:fs/promises";
import { readLanguage } from "@/lib/index";
import { centre, drag, PHONE } from "./support/editor";
import { expect, expectAccessible, open, test } from "./support/test";

const button = (scope, name) => scope.getByRole("button", { name, exact: true });
const press = (scope, name) => button(scope, name).click();
const field = (page, name) => page.getByLabel(name, { exact: true }).filter({ visible: true });
const region = (page, name) => page.getByRole("region", { name, exact: true });

async function choose(page, menu, entry) {
  await press(page, menu);
  await page.getByRole("menu").getByText(entry).click();
  await expect(page.getByRole("menu")).toBeHidden();
}

async function exported(page, format) {
  const saved = page.waitForEvent("download");
  await choose(page, "File", format);
  return readFile(await (await saved).path());
}

const upload = (page, name, buffer) =>
  page.locator("input[type=file]").first().setInputFiles({ name, mimeType: "text/plain", buffer });

async function start(page, sort) {
  await open(page, "/playground");
  await page.getByRole("radio", { name: sort }).check();
}

test("a grammar is read, lists its words, draws their trees and goes through a file", async ({
  page,
}) => {
  await start(page, "Grammar");
  const grammar = field(page, "Grammar A");
  await grammar.fill("S -> 0S1 | ε\nS 1");
  await expect(button(page, /^Line 2: .* has no arrow/)).toBeVisible();
  await grammar.fill("S -> 0S1 | ε");
  await expect(page.getByText("Start: S. Variables: S. Terminals: 0 and 1.")).toBeVisible();
  await press(page.getByRole("group", { name: "Shortest words" }), "0011");
  await expect(page.getByRole("img", { name: "Parse tree" })).toContainText("S(0 S(0 S(ε) 1) 1)");
  await page.getByText("Leftmost derivation", { exact: true }).click();
  await expect(page.getByText("S ⇒ 0S1 ⇒ 00S11 ⇒ 0011")).toBeVisible();
  await field(page, "Try a word").fill("0010");
  await expect(page.getByText("After 001, it can only go on with 1")).toBeVisible();

  const file = await exported(page, /JFLAP/);
  await grammar.fill("E -> E+E | E*E | (E) | x");
  await field(page, "Try a word").fill("x+x*x");
  await expect(page.getByRole("img", { name: "Another parse tree" })).toBeVisible();
  await expectAccessible(page);
  await upload(page, "notes.txt", Buffer.from("Dear reader"));
  await expect(page.getByText("It is not a grammar")).toBeVisible();
  await upload(page, "mine.jff", file);
  await expect(grammar).toHaveValue("S → 0S1 | ε");
  await press(page, "Undo opening the file");
  await expect(grammar).toHaveValue("E -> E+E | E*E | (E) | x");
});

test("a pushdown automaton is drawn by mouse and keyboard, run, kept and exported", async ({
  page,
}) => {
  await start(page, "Pushdown");
  const state = (name) => button(page, new RegExp(`^State ${name}(, |$)`));
  const label = async (text) => {
    await field(page, "Moves").fill(text);
    await page.keyboard.press("Enter");
  };
  await field(page, "The stack starts").selectOption("with Z0");
  await field(page, "Accept by").selectOption("empty stack");
  await state("q0").hover();
  const { x, y, width, height } = await state("q0").boundingBox();
  const middle = await centre(state("q0"));
  await drag(page, { x: x + width + 3, y: y + height / 2 }, { x: middle.x + 190, y: middle.y });
  await label("a");
  await expect(page.getByText("Write what is read, popped and pushed").first()).toBeVisible();
  await label(",,");
  for (const [name, moves] of [
    ["q0", "a, Z0/AZ0 | a, A; AA"],
    ["q1", "b, A -> | , Z0 ->"],
  ]) {
    await state(name).click();
    await page.keyboard.press("l");
    await label(moves);
  }
  await press(page, "Notation");
  await page.getByText("Hopcroft and Ullman").click();
  await page.reload();
  const [editor, simulator] = [region(page, "Pushdown automaton A"), region(page, "Simulator")];
  await expect(editor).toContainText("a, Z0/A Z0");

  await field(page, "Try a word").fill("aabb");
  await press(simulator, "Next step");
  await press(simulator, "Next step");
  await expect(simulator.getByRole("img", { name: "Stack: top A, A, Z0" })).toBeVisible();
  await simulator.getByText("Branches after 2 moves: 3").click();
  await expect(simulator.getByRole("row", { name: "q1 abb A Z0 Stuck" })).toBeVisible();
  await expect(simulator).toContainText("Accepted");
  await simulator.getByRole("row", { name: "q1 abb A Z0 Stuck" }).getByRole("radio").check();
  await expect(simulator.getByRole("img", { name: "Stack: top A, Z0" })).toBeVisible();
  await expect(simulator).toContainText("This branch is stuck. Another one accepts.");
  await expectAccessible(page);
  await field(page, "Accept by").selectOption("final state");
  await press(simulator, "Last step");
  await expect(simulator).toContainText("no branch ends in an accepting state");
  await press(editor, "Undo");
  await expect(simulator).toContainText("Accepted");

  expect(readLanguage(await exported(page, /JSON/))).toMatchObject({
    stackStart: ["Z0"],
    acceptBy: "empty",
  });
  await upload(page, "mine.jff", await exported(page, /JFLAP/));
  await expect(editor).toContainText("a, Z/AZ");
  await expect(simulator).toContainText("Accepted");

  await page.getByRole("tab", { name: "Text" }).click();
  await field(page, "Machine as text").fill("start: p\np -> p: , -> A | , -> B | a, A ->");
  await expect(simulator).toContainText("Rejected");
});

test("grammars and pushdown automata are converted and compared", async ({ page }) => {
  await open(page, "/playground");
  const tools = region(page, "Tools");
  const work = async (method, slot) => {
    await press(tools, method);
    await press(tools, "Last step");
    if (slot) await press(tools, `Use the result as ${slot}`);
  };
  const compare = async (said) => {
    await page.getByRole("tab", { name: "Compare A and B" }).click();
    await expect(tools).toContainText(said);
  };
  await choose(page, "Examples", "Grammar: palindromes");
  await press(tools, /^CYK/);
  await field(page, "Word").fill("aba");
  await press(tools, "Last step");
  await expect(tools).toContainText("so the word is in the language");
  await press(tools, "All methods");
  await work(/^Chomsky/, "A");
  await work(/^Pushdown/, "B");
  await expect(region(page, "Pushdown automaton B")).toBeVisible();
  await work(/^Grammar/, "B");
  await compare(/A and B (agree|are the same)/);

  await choose(page, "Examples", "Pushdown automaton: palindromes");
  await compare("a is in A but not in B");
  await expect(tools.getByRole("img", { name: "Parse tree" })).toBeVisible();
  await press(tools, "Last step");
  await expect(tools).toContainText("Rejected");
  await expectAccessible(page);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("a label is typed with the keys for its signs, and nothing overflows", async ({ page }) => {
    const expectToFit = async () =>
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await start(page, "Pushdown");
    await button(page, /^State q0/).tap();
    await button(page, "Accepting").tap();
    await button(page, "Loop").tap();
    await field(page, "Moves").fill("a");
    for (const sign of [",", "ε", "→"]) await button(page, new RegExp(`^Type ${sign}`)).tap();
    await page.keyboard.type("X");
    await button(page, "Done").tap();
    await field(page, "Try a word").fill("a".repeat(20));
    await button(region(page, "Simulator"), "Last step").tap();
    await expect(page.getByRole("img", { name: /^Stack: top X(, X){19}$/ })).toBeVisible();
    await expectToFit();

    await choose(page, "Examples", "Grammar: sums");
    await field(page, "Try a word").fill("(x+x)*(x+x)+x*x");
    await expect(page.getByRole("img", { name: "Another parse tree" })).toBeVisible();
    await expectToFit();
  });
});
