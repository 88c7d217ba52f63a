import { readFile } from "node:fs/promises";
import { openEditor, SOLUTION } from "./support/editor";
import { expect, expectAccessible, interactive, test } from "./support/test";

const JFLAP = `<?xml version="1.0"?><structure><type>fa</type><automaton>
  <state id="0" name="even"><x>60</x><y>80</y><initial/><final/></state>
  <state id="1" name="odd"><x>240</x><y>80</y></state>
  <transition><from>0</from><to>1</to><read>0,1</read></transition>
</automaton></structure>`;

test("keeps the three views in step, and text that cannot be read yet", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.load(SOLUTION);
  await editor.state("C").dblclick();
  await editor.button("Type ∅, the empty set").click();
  await editor.button("Done").click();
  await editor.view("Table");
  await expect(editor.field("B on 1")).toHaveValue("∅");
  await editor.field("A on 1").fill("B");
  await editor.button("Add state").click();
  await page.keyboard.type("spare");
  await editor.button("Delete spare").click();
  await editor.view("Text");
  await expect(editor.text).toHaveValue(/→A +B +B\n/);

  const broken = "  0 1\n->A B";
  await editor.text.fill(broken);
  await expect(editor.root.getByText(/^Line 2: /)).toBeVisible();
  await page.reload();
  await interactive(page);
  await expect(editor.text).toHaveValue(broken);
  await editor.view("Diagram");
  await expect(editor.edge("A", "B")).toHaveAccessibleName(/on 0,1$/);
  await editor.button("Discard the changes").click();
  await editor.view("Text");
  await expect(editor.text).toHaveValue(/→A +B +B\n/);
});

test("marks what is at fault in every view, each of them accessible", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.load("  0 1\n->A {A,B} A\n *B - B");
  const fault = editor.root.getByRole("list", { name: "Things to fix" }).getByRole("button");
  await fault.click();
  await expect(editor.edge("A", "B")).toHaveAccessibleName(/on 0, at fault$/);
  await expect(editor.edge("A", "B")).toHaveAttribute("aria-pressed", "true");
  await page.keyboard.press("Enter");
  await expectAccessible(page);
  await page.keyboard.press("Escape");

  await editor.view("Text");
  await expect(editor.root.getByText("! 2")).toBeVisible();
  await expectAccessible(page);

  await editor.view("Table");
  await fault.click();
  await expect(editor.field("A on 0")).toBeFocused();
  await expect(editor.field("A on 0")).toHaveAttribute("aria-invalid", "true");
  await expectAccessible(page);
  await page.keyboard.type("B");
  await expect(fault).toBeHidden();

  for (const [opener, role] of [
    ["File", "menu"],
    ["How to draw", "dialog"],
  ]) {
    await editor.button(opener).press("Enter");
    await expect(page.getByRole(role)).toBeVisible();
    await expectAccessible(page);
    await page.keyboard.press("Escape");
    await expect(editor.button(opener)).toBeFocused();
  }
});

test("opens a chosen, dropped or pasted file, and refuses a bad one", async ({ page }) => {
  const editor = await openEditor(page);
  const chooser = page.waitForEvent("filechooser");
  await editor.choose("File", "Open a file…");
  await (
    await chooser
  ).setFiles({ name: "parity.jff", mimeType: "text/xml", buffer: Buffer.from(JFLAP) });
  await expect(editor.edge("even", "odd")).toHaveAccessibleName(/on 0,1$/);
  await expect(editor.root.getByText("Opened parity.jff: 2 states.")).toBeVisible();
  await expect(editor.root.getByText(/"0,1"/)).toBeVisible();

  const drop = async (name, content) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, content]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([content], name));
        return transfer;
      },
      [name, content],
    );
    await editor.drawing.dispatchEvent("drop", { dataTransfer });
  };
  await drop("stack.jff", JFLAP.replace(">fa<", ">pda<"));
  await expect(editor.root.getByText("Could not open stack.jff.")).toBeVisible();
  await expect(editor.state("even")).toBeVisible();
  await drop("answer.txt", SOLUTION);
  await expect(editor.edge("C", "A")).toBeVisible();
  await editor.button("Undo").click();
  await expect(editor.state("even")).toBeVisible();

  await page.context().grantPermissions(["clipboard-write"]);
  await page.evaluate(() => navigator.clipboard.writeText("\t0\t1\n->*P\tP\tP"));
  await editor.drawing.press("Control+v");
  await expect(editor.edge("P", "P")).toBeVisible();
});

test("exports each format, and reads its own files back", async ({ page }) => {
  const editor = await openEditor(page);
  await editor.load(SOLUTION);
  const contents = await editor.contents();
  for (const [entry, name, start] of [
    ["SVG", "automaton.svg", /^<svg[^]*>B</],
    ["PNG", "automaton.png", /^.PNG/],
    ["TikZ", "automaton.tex", /\\begin\{tikzpicture\}/],
    ["Graphviz DOT", "automaton.dot", /digraph/],
    ["JFLAP", "automaton.jff", /<type>fa</],
    ["Machine JSON", "automaton.json", /"layout"/],
  ]) {
    const downloading = page.waitForEvent("download");
    await editor.choose("File", entry);
    const download = await downloading;
    const buffer = await readFile(await download.path());
    expect(download.suggestedFilename()).toBe(name);
    expect(buffer.toString("latin1")).toMatch(start);
    if (!/jff|json/.test(name)) continue;
    await editor.choose("File", "Clear");
    await editor.root.locator("input[type=file]").setInputFiles({ name, mimeType: "", buffer });
    await expect.poll(editor.contents).toEqual(contents);
  }
});
