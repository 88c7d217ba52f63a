import { expect, open } from "./test";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

export const SOLUTION = `
    0  1
->A B  A
  B B  C
 *C B  A`;

/** The editor of "convert this NFA". */
export async function openEditor(page) {
  await open(page, "/practice/ends-with-01");
  return editorOn(page);
}

/** The locators that tests of the editor share. */
export async function editorOn(page) {
  const root = page.getByRole("region", { name: "Your DFA" });
  const button = (name) => root.getByRole("button", { name, exact: true });
  const literal = (text) => text.replace(/[{}[\]]/g, "\\$&");
  const view = (name) => root.getByRole("tab", { name }).click();
  const drawing = root.getByRole("application", { name: "Drawing" });
  const text = root.getByRole("textbox", { name: "Machine as text" });
  await drawing.locator("svg").waitFor();

  return {
    root,
    button,
    view,
    drawing,
    text,
    field: (name) => root.getByRole("textbox", { name, exact: true }),
    state: (name) => button(new RegExp(`^State ${literal(name)}(, |$)`)),
    edge: (from, to) =>
      button(new RegExp(`^Transition from ${literal(from)} to ${literal(to)} on`)),

    /** Puts a table in through the text view, and comes back to the diagram. */
    async load(table) {
      await view("Text");
      await text.fill(table);
      await view("Diagram");
      await drawing.evaluate((element) => element.scrollIntoView({ block: "center" }));
    },

    async choose(menu, entry) {
      await button(menu).click();
      await page.getByRole("menuitem", { name: entry, exact: true }).click();
      await expect(page.getByRole("menu")).toBeHidden();
    },

    /** Every state and transition of the diagram, as a screen reader hears it. */
    contents: () =>
      drawing
        .getByRole("button")
        .evaluateAll((items) => items.map((item) => item.getAttribute("aria-label")).sort()),
  };
}

export async function centre(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Presses at the first point and moves through the rest, without letting go. */
export async function dragThrough(page, first, ...rest) {
  await page.mouse.move(first.x, first.y);
  await page.mouse.down();
  for (const { x, y } of rest) await page.mouse.move(x, y, { steps: 2 });
}

export async function drag(page, ...points) {
  await dragThrough(page, ...points);
  await page.mouse.up();
}

/** Real touches: each frame lists where every finger is. */
export async function swipe(page, ...frames) {
  const session = await page.context().newCDPSession(page);
  for (const [index, fingers] of [...frames, []].entries()) {
    await session.send("Input.dispatchTouchEvent", {
      type: index === 0 ? "touchStart" : fingers.length > 0 ? "touchMove" : "touchEnd",
      touchPoints: fingers.map(({ x, y }, id) => ({ x, y, id })),
    });
  }
  await session.detach();
}

/** Keeps a finger on the point until something appears. */
export async function hold(page, point, appearing) {
  const session = await page.context().newCDPSession(page);
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [point] });
  await appearing.waitFor();
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await session.detach();
}

export function by({ x, y }, right, down) {
  return { x: x + right, y: y + down };
}

export async function expectCorrect(page) {
  const verdict = page.getByRole("region", { name: "Verdict" });
  await expect(verdict.getByRole("heading", { name: "Correct" })).toBeVisible();
}
