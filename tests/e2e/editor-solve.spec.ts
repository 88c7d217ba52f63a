import { by, centre, drag, expectCorrect, openEditor, PHONE, swipe } from "./support/editor";
import { expect, expectAccessible, test } from "./support/test";

test("converts the NFA with a mouse", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.drawing.evaluate((element) => element.scrollIntoView({ block: "center" }));
  const first = await centre(editor.state("q0"));
  const rimOf = async (name) => {
    await editor.state(name).hover();
    const { x, y, width, height } = await editor.state(name).boundingBox();
    return { x: x + width + 3, y: y + height / 2 };
  };
  const label = async (symbol) => {
    await editor.button(symbol).click();
    await editor.button("Done").click();
  };

  await page.mouse.dblclick(first.x + 180, first.y);
  await drag(page, await rimOf("q0"), await centre(editor.state("q1")));
  await label("0");
  // Letting go over a free spot makes the target too.
  await drag(page, await rimOf("q1"), by(first, 360, 0));
  await label("1");
  for (const [from, symbol, to] of [
    ["q0", "1", "q0"],
    ["q1", "0", "q1"],
    ["q2", "0", "q1"],
    ["q2", "1", "q0"],
  ]) {
    const rim = await rimOf(from);
    await drag(page, rim, by(rim, 20, 70), await centre(editor.state(to)));
    await label(symbol);
  }
  await editor.state("q2").click();
  await editor.button("Accepting").click();

  await page.getByRole("button", { name: "Submit" }).click();
  await expectCorrect(page);
});

test("converts the NFA with the keyboard alone", async ({ page }) => {
  const editor = await openEditor(page);
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const enter = async (text) => {
    await page.keyboard.type(text);
    await press("Enter");
  };
  const tabTo = async (target) => {
    const reached = () => target.evaluate((element) => element === document.activeElement);
    for (let presses = 0; presses < 60 && !(await reached()); presses++) await press("Tab");
    await expect(target).toBeFocused();
  };

  await tabTo(editor.drawing);
  await press("ArrowRight", "Enter");
  await enter("{q0}");
  for (const name of ["{q0,q1}", "{q0,q2}"]) {
    await press("n", "Enter");
    await enter(name);
  }
  await press("a");
  await expect(editor.root.getByText("{q0,q2}: now accepting.")).toBeAttached();
  // Right goes on to the next state, and from the last round to the first.
  for (const [keys, symbol] of [
    [["t", "ArrowLeft", "Enter"], "0"],
    [["t", "ArrowRight", "Enter"], "1"],
    [["ArrowRight", "l"], "1"],
    [["t", "ArrowRight", "Enter"], "0"],
    [["ArrowRight", "l"], "0"],
    [["t", "ArrowRight", "Enter"], "1"],
  ]) {
    await press(...keys);
    await enter(symbol);
  }
  await press("ArrowDown");
  const loop = await editor.edge("{q0,q1}", "{q0,q1}").getAttribute("id");
  await expect(editor.drawing).toHaveAttribute("aria-activedescendant", loop);

  await tabTo(page.getByRole("button", { name: "Submit" }));
  await press("Enter");
  await expectCorrect(page);
});

test("converts the NFA in the table, and submits straight after a keystroke", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.view("Table");
  await editor.field("Name of q0").selectText();
  await page.keyboard.type("{q0}");
  for (const [cell, text] of [
    ["{q0} on 0", "{q0, q1}"],
    ["{q0} on 1", "{q0}"],
    ["{q0,q1} on 0", "{q1,q0}"],
    ["{q0,q1} on 1", "{q0,q2}"],
    ["{q0,q2} on 0", "{q0,q1}"],
  ]) {
    await editor.field(cell).pressSequentially(text);
  }
  await editor.root.getByRole("checkbox", { name: "{q0,q2} is accepting" }).check();
  await editor.field("{q0,q2} on 1").pressSequentially("{q0}");
  await expect(editor.root.getByText("3 states, 6 transitions")).toBeVisible();

  // A dispatched click leaves the focus in the cell.
  await page.getByRole("button", { name: "Submit" }).dispatchEvent("click");
  await expectCorrect(page);
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("converts the NFA by touch, with no drag and no keyboard", async ({ page }) => {
    const editor = await openEditor(page);
    for (let added = 0; added < 2; added++) await editor.button("Add state").tap();
    await editor.button("Accepting").tap();
    for (const move of ["q0 0 q1", "q0 1 q0", "q1 0 q1", "q1 1 q2", "q2 0 q1", "q2 1 q0"]) {
      const [from, symbol, to] = move.split(" ");
      await editor.state(from).tap();
      await editor.button("Add transition").tap();
      await editor.state(to).tap();
      await editor.button(symbol).tap();
      await editor.button("Done").tap();
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await expectAccessible(page);

    await page.getByRole("button", { name: "Submit" }).tap();
    await expectCorrect(page);
  });

  test("drags a state, draws from its handle, pans and pinches", async ({ page }) => {
    const editor = await openEditor(page);
    await editor.load("  0 1\n->A - -\n B - -");
    const a = await centre(editor.state("A"));
    await swipe(page, [a], [by(a, 0, 30)], [by(a, 0, 80)]);
    await expect.poll(async () => (await centre(editor.state("A"))).y).toBeCloseTo(a.y + 80, 0);

    const knob = await centre(editor.drawing.locator("[data-part=knob]"));
    await swipe(page, [knob], [by(knob, 20, -20)], [await centre(editor.state("B"))]);
    await editor.button("1").tap();
    await editor.button("Done").tap();
    await expect(editor.edge("A", "B")).toBeVisible();

    const free = by(await centre(editor.drawing), 0, -120);
    const b = await centre(editor.state("B"));
    await swipe(page, [free], [by(free, 20, 0)], [by(free, 40, 0)]);
    await expect.poll(async () => (await centre(editor.state("B"))).x).toBeCloseTo(b.x + 40, 0);
    await swipe(page, ...[30, 45, 60].map((gap) => [by(free, -gap, 0), by(free, gap, 0)]));
    await expect(editor.root.getByRole("group", { name: "Zoom" })).toContainText("200%");
  });
});
