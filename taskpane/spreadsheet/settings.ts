// A setting is kept in hidden names: one for its data and one for each range. Every host saves names with the
// workbook, undoes them with the cells, and moves their references when rows are inserted or sheets renamed.
import { badInput } from "../../src/model/errors";
import { requireWithin } from "../../src/model/limits";
import type { Area, DefinedName, Setting, SheetInfo } from "../spreadsheet";
import { areaAddress, parseArea, sameName } from "./areas";
import type { Step } from "./driver";

/** Once encoded. Excel allows a name's formula 8,192 characters, in pieces of text of at most 255. */
export const MOST_SETTING_CHARACTERS = 7_500;

const PREFIX = "sheetplex_";

/** The first item is the version of this envelope, and the second that of the data in it. */
type Envelope = [format: 1, version: number, data: unknown, ranges: string[]];

export function holdsSetting({ name }: DefinedName): boolean {
  return name.toLowerCase().startsWith(PREFIX);
}

export function settingSteps(key: string, setting: Setting | null, names: readonly DefinedName[]): Step[] {
  const stem = stemOf(key);
  const formulas = new Map<string, string | null>();
  for (const { name, sheet } of names) {
    if (sheet === undefined && sameName(name.replace(/(.*_.*)_\d+$/, "$1"), stem)) formulas.set(name, null);
  }
  if (setting) {
    formulas.set(stem, encode([1, setting.version, setting.data, Object.keys(setting.ranges)]));
    Object.values(setting.ranges).forEach((area, i) => formulas.set(`${stem}_${i + 1}`, `=${areaAddress(area, true)}`));
  }
  return Array.from(formulas, ([name, formula]) => ({ kind: "name", name, formula }));
}

export function findSetting(
  key: string,
  names: readonly DefinedName[],
  sheets: readonly SheetInfo[],
): Setting<Area | "deleted"> | undefined {
  const formulaOf = (wanted: string) =>
    names.find(({ name, sheet }) => sheet === undefined && sameName(name, wanted))?.formula ?? "";
  const envelope = decode(formulaOf(stemOf(key)));
  if (!envelope) return undefined;
  const [, version, data, roles] = envelope;
  const ranges = roles.map((role, i) => {
    const area = parseArea(formulaOf(`${stemOf(key)}_${i + 1}`));
    return [role, area && sheets.some(({ name }) => sameName(name, area.sheet)) ? area : "deleted"] as const;
  });
  return { version, data, ranges: Object.fromEntries(ranges) };
}

function stemOf(key: string): string {
  if (!/^[a-z\d-]+$/i.test(key)) throw badInput(`A setting's key is letters, digits and hyphens, unlike "${key}".`);
  return PREFIX + key.toLowerCase().replace(/-/g, ".");
}

/** Percent-encoding leaves nothing that a formula's parser could take for a quote or a reference. */
function encode(envelope: Envelope): string {
  const text = encodeURIComponent(JSON.stringify(envelope)).replace(/['!]/g, (mark) => (mark === "!" ? "%21" : "%27"));
  requireWithin(MOST_SETTING_CHARACTERS, text.length, "Characters in a saved set-up", "Keep long lists in cells.");
  return `="${text.match(/.{1,250}/g)?.join('"&"')}"`;
}

/** A name that someone has damaged counts as no setting. */
function decode(formula: string): Envelope | undefined {
  try {
    const envelope = JSON.parse(decodeURIComponent(formula.replace(/[="&\s]/g, ""))) as Envelope;
    return envelope[0] === 1 && Array.isArray(envelope[3]) ? envelope : undefined;
  } catch {
    return undefined;
  }
}
