import type { Spreadsheet } from "../../taskpane/spreadsheet";
import { sameName } from "../../taskpane/spreadsheet/areas";
import { dressResult } from "./dress";
import { DATA_ROW, type WorkedExample } from "./examples";
import type { UniverGrid } from "./grid";

/** Shows the first example's sheet, with a cell of its data selected for the pane. Sheets that are missing are added. */
export async function showExamples(
  grid: UniverGrid,
  spreadsheet: Spreadsheet,
  examples: readonly WorkedExample[],
): Promise<void> {
  const sheets = await spreadsheet.sheets();
  const missing = examples.filter((example) => !sheets.some(({ name }) => sameName(name, example.name)));
  if (missing.length > 0) await spreadsheet.apply(missing.flatMap((example) => example.changes()));
  for (const { name } of [...examples].reverse()) {
    await spreadsheet.select({ sheet: name, row: DATA_ROW + 1, column: 1, rows: 1, columns: 1 });
  }
  // The user may have begun typing meanwhile, and a result that stays plain is no fault.
  for (const { name } of missing) await dressResult(grid, spreadsheet, name).catch(() => undefined);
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
