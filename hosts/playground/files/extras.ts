import { strFromU8 } from "fflate";
import { openPackage } from "../../../src/formats/xlsx/package";

const PARTS: Readonly<Record<string, RegExp>> = {
  charts: /\/chart(sheet)?s\//,
  pictures: /\/media\//,
  shapes: /\/drawings\/drawing/,
  comments: /comments\d*\.xml$/i,
  "pivot tables": /\/pivotTables\//,
  macros: /vbaProject/,
  "links to other files": /\/externalLinks\/|connections\.xml$/,
};

const ELEMENTS: Readonly<Record<string, string>> = {
  "conditional formats": "conditionalFormatting",
  "data validation": "dataValidations",
  hyperlinks: "hyperlinks",
  filters: "autoFilter",
  protection: "sheetProtection",
};

/** What a workbook has that the playground neither shows nor writes, in words. */
export function extrasOf(bytes: Uint8Array): string[] {
  const { archive, sheets } = openPackage(bytes);
  const found = new Set(Object.keys(PARTS).filter((extra) => archive.names().some((name) => PARTS[extra].test(name))));
  for (const { path } of sheets) {
    const text = strFromU8(archive.read(path));
    for (const [extra, tag] of Object.entries(ELEMENTS))
      if (new RegExp(`<(\\w+:)?${tag}\\b`).test(text)) found.add(extra);
  }
  return [...found];
}
