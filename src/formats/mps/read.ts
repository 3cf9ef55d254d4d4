// Reads MPS, fixed or free, in one pass. Whatever it cannot place is refused with its line, never passed over.
import { quoted } from "../../model/wording";
import { LineError, type ModelFile, NonlinearError } from "../model-file";
import { MpsDraft, OBJECTIVE } from "./draft";
import { type Layout, MpsLines } from "./lines";
import {
  boundsSection,
  columnsSection,
  limitsSection,
  objectiveNameSection,
  rangesSection,
  rowsSection,
  type Section,
  senseSection,
} from "./sections";

/** Each section, with the one that must come before it. */
const SECTIONS = new Map<string, readonly [Section, after?: string]>([
  ["OBJSENSE", [senseSection]],
  ["OBJSENS", [senseSection]],
  ["OBJNAME", [objectiveNameSection]],
  ["ROWS", [rowsSection]],
  ["COLUMNS", [columnsSection, "ROWS"]],
  ["RHS", [limitsSection, "COLUMNS"]],
  ["RANGES", [rangesSection, "COLUMNS"]],
  ["BOUNDS", [boundsSection, "COLUMNS"]],
]);

const NONLINEAR = /^(QUADOBJ|QMATRIX|QSECTION|QCMATRIX|CSECTION|PWLOBJ)$/;
const UNSUPPORTED = /^(SOS|SETS|INDICATORS|GENCONS|LAZYCONS|USERCUTS|DELAYEDROWS|MODELCUTS)$/;

export function readMps(text: string): ModelFile {
  try {
    return readAs(text, "free");
  } catch (asFree) {
    if (!(asFree instanceof LineError)) throw asFree;
    try {
      return readAs(text, "fixed");
    } catch (asFixed) {
      // The layout that got further is the file's own.
      throw asFixed instanceof LineError && asFixed.line <= asFree.line ? asFree : asFixed;
    }
  }
}

function readAs(text: string, layout: Layout): ModelFile {
  const lines = new MpsLines(text, layout);
  const draft = new MpsDraft();
  // PuLP gives the direction only in a comment.
  if (/^\*SENSE:Max/.test(text)) draft.sense = "max";
  const seen = new Set<string>();
  let readLine: (() => void) | undefined;
  while (lines.next()) {
    const heading = lines.atMargin ? headingOf(lines, seen) : undefined;
    if (heading === "ENDATA") return finish(lines, draft);
    if (heading) readLine = startSection(heading, lines, draft, seen);
    else if (readLine) readLine();
    else throw lines.fault(`${quoted(lines.fields[0])} stands where an MPS file has NAME or ROWS.`);
  }
  throw lines.fault("the file ends without ENDATA, so it may have been cut short.");
}

/** Free MPS lets data start at the margin too, so a line such as `RHS limit 4` is no heading. */
function headingOf(lines: MpsLines, seen: ReadonlySet<string>): string | undefined {
  const word = lines.fields[0].toUpperCase();
  if (!seen.has("ROWS") && /^(NAME|OBJSENSE?|OBJNAME)$/.test(word)) return word;
  if (lines.count <= 2 && NONLINEAR.test(word)) {
    throw new NonlinearError(
      `Line ${lines.number}: the section ${word} is not linear, and only linear models are solved.`,
    );
  }
  if (lines.count > 1) return word === "OBJSENSE" ? word : undefined;
  if (UNSUPPORTED.test(word)) throw lines.fault(`the section ${word} is not supported. Write it as ordinary rows.`);
  return word === "ENDATA" || SECTIONS.has(word) ? word : undefined;
}

function startSection(heading: string, lines: MpsLines, draft: MpsDraft, seen: Set<string>): (() => void) | undefined {
  const [section, after] = SECTIONS.get(heading) ?? [];
  if (seen.has(heading)) throw lines.fault(`the section ${heading} comes twice. Join the two.`);
  if (after && !seen.has(after)) throw lines.fault(`the section ${heading} must come after ${after}.`);
  seen.add(heading);
  const readLine = section?.(lines, draft);
  if (lines.count > 1) readLine?.();
  return readLine;
}

function finish(lines: MpsLines, draft: MpsDraft): ModelFile {
  const { objectiveName } = draft;
  if (draft.columns.size === 0) throw lines.fault("the model ends without any columns.");
  if (objectiveName !== undefined && draft.rows.get(objectiveName) !== OBJECTIVE) {
    throw lines.fault(`the objective ${quoted(objectiveName)} is not a row of type N, named before ROWS.`);
  }
  // Some writers put a quadratic part after the first ENDATA.
  while (lines.next()) if (lines.atMargin) headingOf(lines, new Set());
  const model = draft.build();
  return { model, notes: [...draft.notes] };
}
