import { writeTable } from "@/lib/formats/table/write";

/** Enters a machine through the editor's text view. */
export async function typeMachine(page, machine) {
  await page.getByRole("tab", { name: "Text" }).click();
  await page.getByRole("textbox", { name: "Machine as text" }).fill(writeTable(machine));
}

/** A cell of the editor's table view, such as `F on 1`. */
export async function tableCell(page, name) {
  await page.getByRole("tab", { name: "Table" }).click();
  return page.getByRole("textbox", { name, exact: true });
}

/** On a phone, turns to "Problem", "Answer" or "Result". A wide screen shows them all. */
export async function showPanel(page, name) {
  const tab = page.getByRole("tab", { name, exact: true });
  if (!(await tab.isVisible())) return;
  await tab.click();
  await page.getByRole("tab", { name, exact: true, selected: true }).waitFor();
}

export function pressSubmit(page) {
  return page.getByRole("button", { name: "Submit", exact: true }).click();
}

export function verdictOn(page) {
  return page.getByRole("region", { name: "Verdict" });
}
