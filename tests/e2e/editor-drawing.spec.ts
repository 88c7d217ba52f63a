import { by, centre, drag, dragThrough, openEditor, SOLUTION } from "./support/editor";
import { expect, test } from "./support/test";

test("undoes and redoes every kind of edit, one step each", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.load(SOLUTION);
  // The numbers of the picture, which the view's pan and zoom do not touch.
  const picture = () =>
    editor.drawing
      .locator("[role=group] :is(path, text, [role=button])")
      .evaluateAll((parts) =>
        parts.map((part) => part.getAttribute("aria-label") ?? part.getAttribute("d")).join(),
      );
  const dragBy = async (item, right, down) => {
    const from = await centre(item);
    await drag(page, from, by(from, right, down));
  };
  const retype = async (item, text) => {
    await item.dblclick();
    await page.keyboard.type(`${text}\n`);
  };
  const edits = [
    () => dragBy(editor.state("B"), 0, -80),
    () => dragBy(editor.edge("C", "A"), 0, 50),
    () => retype(editor.state("C"), "{q0,q1,q2}"),
    () => retype(editor.edge("A", "B"), "0,1"),
    () => editor.button("Bend left").click(),
    async () => {
      const tip = await centre(editor.drawing.locator("[data-part=tip]"));
      await drag(page, tip, await centre(editor.state("{q0,q1,q2}")));
    },
    () => editor.button("Delete").click(),
    () => editor.choose("More tools", "Add the dead state"),
    () => editor.choose("More tools", "Automatic layout"),
    () => editor.choose("File", "Clear"),
  ];
  const pictures = [await picture()];
  for (const edit of edits) {
    await edit();
    await expect.poll(picture).not.toBe(pictures.at(-1));
    pictures.push(await picture());
  }

  for (const earlier of pictures.toReversed().slice(1)) {
    await page.keyboard.press("Control+z");
    await expect.poll(picture).toBe(earlier);
  }
  for (const later of pictures.slice(1)) {
    await editor.button("Redo").click();
    await expect.poll(picture).toBe(later);
  }
});

test("a cancelled edit changes nothing, not even what can be redone", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.load(SOLUTION);
  await editor.button("Add state").click();
  await editor.button("Undo").click();
  const [contents, a] = [await editor.contents(), await centre(editor.state("A"))];

  await dragThrough(page, a, by(a, 60, 90));
  await page.keyboard.press("Escape");
  await page.mouse.up();
  expect(await centre(editor.state("A"))).toEqual(a);

  await editor.state("A").dblclick();
  await page.keyboard.type("B\n");
  await expect(editor.root.getByText("Another state is already called B.")).toBeVisible();
  await page.keyboard.type("2");
  await expect(editor.state("B2")).toBeVisible();
  await page.keyboard.press("Escape");

  await editor.edge("A", "B").dblclick();
  await page.keyboard.type("01\n");
  await expect(editor.root.getByText("01 is not one symbol")).toBeVisible();
  await expect(editor.button("ε")).toBeHidden();
  await editor.button("1").click();
  await editor.button("Cancel").click();

  await editor.state("C").click();
  await page.keyboard.type("tn1");
  await expect(editor.edge("C", "D")).toBeVisible();
  await page.keyboard.press("Escape");
  expect(await editor.contents()).toEqual(contents);

  await editor.view("Table");
  await editor.field("A on 0").fill("new");
  await expect(editor.field("Name of new")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(editor.field("A on 0")).toHaveValue("B");
  await editor.button("Redo").click();
  await expect(editor.root.getByText("4 states, 6 transitions")).toBeVisible();
});

test("selects several, moves them together, copies, cuts and pastes", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.load(SOLUTION);
  const [a, b] = [await centre(editor.state("A")), await centre(editor.state("B"))];
  await page.keyboard.down("Shift");
  await drag(page, by(a, -40, 110), by(b, 10, -10));
  await page.keyboard.up("Shift");
  await drag(page, a, by(a, 0, -60));
  expect(await centre(editor.state("B"))).toEqual(by(b, 0, -60));

  await page.keyboard.press("Control+c");
  await editor.view("Table");
  await editor.view("Diagram");
  await editor.drawing.press("Control+v");
  await expect(editor.edge("A'", "B'")).toBeVisible();
  await page.keyboard.press("Control+x");
  await expect(editor.state("A'")).toBeHidden();
  await editor.choose("More tools", "Paste");
  await expect(editor.root.getByText("5 states, 9 transitions")).toBeVisible();
});

test("moves a state and pans without a drag, and fits again", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.load(SOLUTION);
  const a = await centre(editor.state("A"));
  await editor.state("A").click();
  await editor.button("Move").click();
  await page.mouse.click(a.x + 3, a.y + 103);
  expect(await centre(editor.state("A"))).toEqual(by(a, 0, 100));

  for (let times = 0; times < 6; times++) await editor.button("Zoom in").click();
  await expect(editor.state("C")).not.toBeInViewport({ ratio: 1 });
  const { x } = await centre(editor.state("C"));
  await editor.button("Pan right").click();
  expect((await centre(editor.state("C"))).x).toBeLessThan(x);
  await editor.button("Fit").click();
  await expect(editor.state("C")).toBeInViewport({ ratio: 1 });
});
