import fixture from "@/tests/fixtures/playground-link.json" with { type: "json" };
import { PHONE } from "./support/editor";
import { expect, expectAccessible, open, test } from "./support/test";

async function openPlayground(page, fragment = "") {
  await open(page, `/playground${fragment && "#"}${fragment}`);
  const tools = page.getByRole("region", { name: "Tools" });
  await tools.waitFor();
  return {
    tools,
    press: (name) => tools.getByRole("button", { name }).click(),
    state: (name) => page.getByRole("button", { name: `State ${name}` }),
    compare: () => page.getByRole("tab", { name: "Compare A and B" }).click(),
    async expression() {
      await page.getByRole("radio", { name: "Language B" }).check();
      return page.getByRole("textbox", { name: "Regular expression B" });
    },
    async choose(menu, entry) {
      await page.getByRole("button", { name: menu }).click();
      await page.getByRole("menu").getByText(entry).click();
      // A menu of switches stays open.
      if (menu === "Notation") await page.keyboard.press("Escape");
      await expect(page.getByRole("menu")).toBeHidden();
    },
  };
}

test("a conversion is played, its result used, compared and undone", async ({ page }) => {
  const { tools, press, state, compare } = await openPlayground(page);
  await press(/^Subset construction/);
  await expect(tools.getByRole("heading")).toBeFocused();
  await press("Next step");
  await page.keyboard.press("ArrowRight");
  await expect(tools.getByRole("row")).toHaveCount(4);
  await expect(tools).toContainText("{q0,q2} is new.");
  await expect(state("q1")).toHaveAccessibleName(/active/);
  await expectAccessible(page);

  await press("Last step");
  await press("Use the result as B");
  await expect(state("{q0,q2}, accepting")).toBeVisible();
  await compare();
  await expect(tools).toContainText("A and B are the same language");
  await page.getByRole("button", { name: "Undo this" }).click();
  await expect(tools).toContainText("011 is in B but not in A.");
  await press("Last step");
  await expect(tools.getByText("A rejects 011. B accepts 011.")).toBeVisible();
});

test("work survives a reload, and a link opens it for someone else", async ({ page, browser }) => {
  const { expression, choose } = await openPlayground(page);
  await choose("Examples", "DFA: binary multiples of 3");
  await (await expression()).fill("(0+11)*+ε");
  await choose("Notation", "POSIX");
  await page.reload();
  await expect(await expression()).toHaveValue("(0|11)*|ε");

  await page.getByRole("button", { name: "Share" }).click();
  const link = new URL(await page.getByRole("textbox", { name: "Link" }).inputValue());
  const other = await browser.newPage({ baseURL: link.origin });
  const theirs = await openPlayground(other, link.hash.slice(1));
  await expect(theirs.state("r2")).toBeVisible();
  await theirs.compare();
  await expect(theirs.tools).toContainText("1001 is in A but not in B.");
  // A reload must not put the link's work back over their edit.
  await (await theirs.expression()).fill("1*");
  await other.reload();
  await expect(await theirs.expression()).toHaveValue("1*");
  await other.close();
});

test("a damaged link and an explosive input are refused, and nothing is lost", async ({ page }) => {
  const { tools, press, expression } = await openPlayground(page);
  const field = await expression();
  await field.fill("(0+1)*1(0+1)^40");
  await press(/^Subset construction/);
  await expect(tools).toContainText(/too large for the playground.*3,000,000 steps/);
  await openPlayground(page, fixture.fragment.slice(0, -20));
  await expect(page.getByText("This link cannot be opened. It is damaged.")).toBeVisible();
  await expect(field).toHaveValue("(0+1)*1(0+1)^40");
  await field.fill("(0+1)*1");
  await expect(tools).toContainText("Step 1 of");
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("an old link opens, and every method plays to its end within the screen", async ({
    page,
  }) => {
    const { tools, press, state, expression } = await openPlayground(page, fixture.fragment);
    await expect(state("r, accepting")).toBeVisible();
    await page.getByRole("textbox", { name: "Try a word" }).fill("ac");
    await page.keyboard.press("Enter");
    await expect(page.getByText("λ-moves add q and r. The λ-closure is [p,q,r].")).toBeVisible();
    await expression();
    await expectAccessible(page);
    for (let index = 0; index < 15; index++) {
      await tools.getByRole("listitem").nth(index).tap();
      await press("Last step");
      await expect(tools.getByRole("button", { name: "Use the result as A" })).toBeVisible();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
      await press("All methods");
    }
  });
});
