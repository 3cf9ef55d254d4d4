import type { Spreadsheet } from "../../taskpane/spreadsheet";
import { sameName } from "../../taskpane/spreadsheet/areas";
import type { WorkedExample } from "./examples";

/** Shows an example's sheet, adding it first if the workbook has none of that name. */
export async function showExample(spreadsheet: Spreadsheet, example: WorkedExample): Promise<void> {
  const sheets = await spreadsheet.sheets();
  if (!sheets.some(({ name }) => sameName(name, example.name))) await spreadsheet.apply(example.changes());
  await spreadsheet.select({ sheet: example.name, row: 0, column: 0, rows: 1, columns: 1 });
}

export function fillExampleMenu(
  menu: HTMLSelectElement,
  examples: readonly WorkedExample[],
  onChoice: (example: WorkedExample) => void,
): void {
  for (const label of new Set(examples.map(({ group }) => group))) {
    const options = examples
      .filter(({ group }) => group === label)
      .map((e) => new Option(`${e.name}: ${e.title}`, e.name));
    menu.appendChild(Object.assign(document.createElement("optgroup"), { label })).append(...options);
  }
  menu.addEventListener("change", () => {
    const example = examples.find(({ name }) => name === menu.value);
    menu.value = "";
    if (example) onChoice(example);
  });
}
