import { strToU8 } from "fflate";
import { badInput } from "../../model/errors";
import { quoted } from "../../model/wording";
import { openPackage, relationsPath, type WorkbookPackage } from "./package";
import { type CellEdit, SheetPatch } from "./patch-sheet";
import { Splices } from "./splice";
import { zipped } from "./write";
import { xml, type XmlElement, XmlPart } from "./xml";

export type { CellEdit };

/**
 * The file with new values in some cells, at most one edit to a cell. Charts, styles, names and every other cell stay
 * byte for byte, and the workbook asks to be recalculated when it opens.
 */
export function patchXlsx(bytes: Uint8Array, edits: readonly CellEdit[]): Uint8Array {
  const file = openPackage(bytes);
  const { archive, workbook } = file;
  const changed = new Map<string, string | null>([[workbook.path, recalculatedOnLoad(workbook)]]);
  for (const name of new Set(edits.map((edit) => edit.sheet))) {
    const path = file.sheets.find((sheet) => sheet.name === name)?.path;
    if (!path) throw badInput(`The file has no sheet ${quoted(name)}.`);
    const onSheet = edits.filter((edit) => edit.sheet === name);
    const patch = new SheetPatch(new XmlPart(archive, path), onSheet);
    changed.set(path, patch.apply());
    if (patch.droppedFormulas) dropCalculationChain(file, changed);
  }
  const texts = new Map([...changed].map(([path, text]) => [path.toLowerCase(), text]));
  const parts = archive.names().flatMap((name) => {
    const text = texts.get(name.toLowerCase());
    return text === null ? [] : [[name, text === undefined ? archive.read(name) : strToU8(text)] as const];
  });
  return zipped(Object.fromEntries(parts));
}

/** The children of `workbook` that the schema puts before `calcPr`, from `sheets` on. */
const BEFORE_CALCULATION = ["sheets", "functionGroups", "externalReferences", "definedNames"];

function recalculatedOnLoad(workbook: XmlPart): string {
  const found: { settings?: XmlElement; previous?: XmlElement } = {};
  const precedes = (element: XmlElement) => !element.parent?.parent && (found.previous = element);
  workbook.visit({
    ...Object.fromEntries(BEFORE_CALCULATION.map((name) => [name, precedes])),
    calcPr: (element) => (found.settings = element),
  });
  const { settings, previous } = found;
  const element = xml(`${previous?.prefix ?? ""}calcPr`, { ...settings?.attributes, fullCalcOnLoad: 1 });
  const from = settings ? workbook.startOf(settings) : previous?.end;
  return workbook.text.slice(0, from) + element + workbook.text.slice((settings ?? previous)?.end);
}

/** Excel calls a file corrupt if its order of calculation lists a cell without a formula, and rebuilds a missing one. */
function dropCalculationChain(
  { archive, relations, workbook }: WorkbookPackage,
  changed: Map<string, string | null>,
): void {
  const chain = relations.find(({ kind }) => kind === "calcChain");
  if (!chain) return;
  changed.set(chain.path, null);
  for (const path of ["[Content_Types].xml", relationsPath(workbook.path)]) {
    const part = new XmlPart(archive, path);
    const splices = new Splices(part);
    part.visit({
      Override: (element) => element.attributes.PartName === `/${chain.path}` && splices.replace(element, ""),
      Relationship: (element) => element.attributes.Id === chain.id && splices.replace(element, ""),
    });
    changed.set(path, splices.result());
  }
}
