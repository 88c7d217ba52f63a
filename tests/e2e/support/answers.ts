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

export function pressSubmit(page) {
  return page.getByRole("button", { name: "Submit", exact: true }).click();
}

export function verdictOn(page) {
  return page.getByRole("region", { name: "Verdict" });
}
