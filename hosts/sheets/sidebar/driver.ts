import type { Area, DefinedName, FormulaCell } from "../../../taskpane/spreadsheet";
import { areaAddress } from "../../../taskpane/spreadsheet/areas";
import type { Driver } from "../../../taskpane/spreadsheet/driver";
import { respell } from "../../../taskpane/spreadsheet/formulas";
import { sheetsName } from "../naming";
import { arraySize, MAY_SPILL } from "./array-size";
import { onServer } from "./server";
import { STORE, storedNames } from "./stored-names";
import { inEnglish } from "./syntax";
import { writeSteps } from "./write";

/** Google tells a sidebar nothing of the selection, so it is asked this long after each answer. */
const SELECTION_PAUSE_MS = 1_000;

export const sheetsDriver: Driver = {
  host: "sheets",
  spell: (formula) => respell(formula, sheetsName),
  sheets: async () => (await onServer("sheets")).filter(({ name }) => name !== STORE),
  selection: () => onServer("selection"),
  onSelectionChange: watchSelection,
  select: (area) => onServer("select", [area]),
  async highlight(highlights) {
    const areas = highlights.flatMap((marks) => marks.areas).filter((area, _, [first]) => area.sheet === first.sheet);
    if (areas.length > 0) await onServer("select", areas);
  },
  regionAround: (area) => onServer("regionAround", area),
  values: async (area) => (await onServer("values", area)).map((row) => row.map((cell) => (cell === "" ? null : cell))),
  formulas,
  names,
  // SpreadsheetApp does not show a document's tables.
  tables: () => Promise.resolve([]),
  write: writeSteps,
  recalculate: () => onServer("flush"),
  // Nor has Google Sheets a dark theme on the desktop, the only place where sidebars open.
  isDark: () => false,
};

function watchSelection(listener: (selection: Area[]) => void): () => void {
  let isWatching = true;
  const watch = async () => {
    for (let last: string | undefined; isWatching;) {
      const areas = document.hidden ? undefined : await onServer("selection").catch(() => undefined);
      const now = areas ? JSON.stringify(areas) : last;
      if (areas && isWatching && last !== undefined && now !== last) listener(areas);
      last = now;
      await new Promise((resolve) => setTimeout(resolve, SELECTION_PAUSE_MS));
    }
  };
  void watch();
  return () => (isWatching = false);
}

async function formulas(area: Area): Promise<FormulaCell[]> {
  const found = (await onServer("formulas", area)).flatMap((line, r) =>
    line.flatMap((text, c) => (text ? { row: area.row + r, column: area.column + c, text } : [])),
  );
  const known = found.some(({ text }) => MAY_SPILL.test(text)) ? await names() : [];
  return found.map(({ row, column, text }) => {
    const formula = inEnglish(text);
    if (!MAY_SPILL.test(text)) return { row, column, formula };
    const { rows, columns } = arraySize(formula, known);
    return { row, column, formula, array: { rows, columns } };
  });
}

async function names(): Promise<DefinedName[]> {
  const [named, rows, sheets] = await Promise.all([
    onServer("namedRanges"),
    onServer("contents", STORE),
    onServer("sheets"),
  ]);
  const visible = named.map(({ name, area }) => ({
    name,
    formula: `=${area ? areaAddress(area, true) : "#REF!"}`,
    hidden: false,
  }));
  return [
    ...visible,
    ...storedNames(
      rows,
      sheets.map(({ name }) => name),
    ),
  ];
}
