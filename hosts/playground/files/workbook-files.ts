import { parseNumberText } from "../../../src/cells/read/number-text";
import { typedFormula } from "../../../src/formats/formula-text";
import type { SnapshotCell, WorkbookSnapshot } from "../../../src/formats/snapshot";
import { patchXlsx } from "../../../src/formats/xlsx/patch";
import { writeXlsx } from "../../../src/formats/xlsx/write";
import { requireFileSize } from "../../../src/formats/xlsx/zip";
import { listed } from "../../../src/model/wording";
import { freeSheetName } from "../../../taskpane/spreadsheet/areas";
import { isWorkbook, type OpenedWorkbook, openWorkbook } from "../../files/open";
import { cancelCalls } from "../functions";
import type { UniverGrid } from "../grid";
import type { Tables } from "../tables";
import { ask } from "./ask";
import { changesBetween, differingResults, FORMATS } from "./changes";
import { extrasOf } from "./extras";
import { snapshotOf } from "./from-univer";
import { sheetData, workbookData } from "./to-univer";

const NEVER_WRITTEN = ["fonts", "row heights", "frozen panes"];

const FORMATTING = /^sheet\.command\.(numfmt\.|set-(style|frozen|row-height))/;

/** The file that the workbook came from. */
interface Source {
  readonly name: string;
  readonly bytes: Uint8Array;
  readonly extras: readonly string[];
  /** The workbook as the grid first held it. */
  readonly baseline: WorkbookSnapshot;
}

/** Opens files into the grid and saves it. Both resolve with news for the user, or with nothing if cancelled. */
export class WorkbookFiles {
  private source: Source | undefined;
  private arrayFormulas = new Set<string>();
  /** Cells have moved, so the source's charts and rules would point at the wrong ones. */
  private isRearranged = false;
  /** The user has set some format, perhaps one that snapshots do not hold. */
  private isFormatted = false;

  constructor(
    private readonly grid: UniverGrid,
    private readonly tables: Tables,
    private readonly onNewWorkbook: () => Promise<void>,
  ) {
    grid.onRearranged(() => (this.isRearranged = true));
    grid.onCommand(FORMATTING, () => (this.isFormatted = true));
  }

  /** A workbook takes the place of the open one. A text file joins it as a new sheet. */
  async open(file: File): Promise<string | undefined> {
    requireFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const opened = openWorkbook(bytes, file.name, { styles: true });
    if (!isWorkbook(bytes, file.name))
      return [`Opened ${file.name} as a new sheet.`, ...this.addSheet(opened)].join(" ");
    const extras = extrasOf(bytes);
    const warning = "The workbook that is open has changes that are not saved.";
    if (this.grid.hasUnsavedChanges && !(await ask([warning], { open: `Discard them and open ${file.name}` })))
      return undefined;
    await this.replaceWorkbook(file.name, opened.workbook);
    this.source = { name: file.name, bytes, extras, baseline: this.snapshot() };
    const differing = differingResults(opened.workbook, this.source.baseline);
    const news = [`Opened ${file.name}.`];
    if (extras.length > 0) news.push(`Its ${listed(extras)} are not shown here.`);
    if (differing.length > 0) {
      news.push(
        `The playground does not calculate ${listed(differing, "and", 4)} as the file did: check before you solve.`,
      );
    }
    return news.join(" ");
  }

  async save(): Promise<string | undefined> {
    await this.grid.workbook.endEditingAsync(true);
    await this.grid.calculated();
    const { source } = this;
    const now = this.snapshot();
    if (!source) return this.rewrite("Sheetplex.xlsx", now, NEVER_WRITTEN);
    const { edits, others } = changesBetween(source.baseline, now);
    if (this.isFormatted && !others.includes(FORMATS)) others.push(FORMATS);
    const lost = [...source.extras, ...NEVER_WRITTEN];
    const choice = others.length === 0 && !this.isRearranged ? "patch" : await this.choose(source.name, others, lost);
    if (choice === "rewrite") return this.rewrite(source.name.replace(/(\.\w+)?$/, " (Sheetplex).xlsx"), now, lost);
    if (choice === undefined) return undefined;
    download(source.name, patchXlsx(source.bytes, edits));
    if (others.length > 0) return `Saved ${source.name} with its new values, but without the ${listed(others)}.`;
    this.grid.hasUnsavedChanges = false;
    return `Saved ${source.name} with its new values. Everything else in it is as it was.`;
  }

  private choose(name: string, others: readonly string[], lost: readonly string[]) {
    const changes = this.isRearranged ? ["moved cells", ...others] : others;
    const paragraphs = [
      `New values can be saved into ${name} as it is, but not your ${listed(changes)}.`,
      `A new file holds all your work, but not the original's ${listed(lost, "and", Infinity)}.`,
    ];
    const rewrite = "Save a new file";
    return ask<"rewrite" | "patch">(
      paragraphs,
      this.isRearranged ? { rewrite } : { rewrite, patch: "Save only the values" },
    );
  }

  private rewrite(name: string, workbook: WorkbookSnapshot, lost: readonly string[]): string {
    download(name, writeXlsx(workbook));
    this.grid.hasUnsavedChanges = false;
    return `Saved ${name}. It does not hold ${listed(lost, "or", Infinity)}.`;
  }

  private snapshot(): WorkbookSnapshot {
    return snapshotOf(this.grid, this.tables, this.arrayFormulas);
  }

  private async replaceWorkbook(name: string, workbook: WorkbookSnapshot): Promise<void> {
    const data = workbookData(name, { ...workbook, names: [...workbook.names, ...this.tables.adopt(workbook.tables)] });
    const arrays = workbook.sheets.flatMap(({ cells }) => cells.filter(({ array }) => array));
    this.arrayFormulas = new Set(arrays.flatMap((cell) => typedFormula(cell) ?? []));
    cancelCalls();
    this.grid.api.disposeUnit(this.grid.workbook.getId());
    this.grid.api.createWorkbook(data);
    this.tables.register();
    await this.grid.calculated();
    this.isRearranged = this.isFormatted = this.grid.hasUnsavedChanges = false;
    await this.onNewWorkbook();
  }

  private addSheet({ workbook, decimalMark, notes }: OpenedWorkbook): readonly string[] {
    // A cell cannot remember which decimal mark its file's separator implied, so `2,400` is settled now.
    const settled = (cell: SnapshotCell): SnapshotCell => {
      const number = typeof cell.value === "string" ? parseNumberText(cell.value) : undefined;
      return decimalMark && number?.kind === "ambiguous" ? { ...cell, value: number.values[decimalMark] } : cell;
    };
    const [sheet] = workbook.sheets;
    const taken = this.grid.workbook.getSheets().map((other) => ({ name: other.getSheetName() }));
    const data = sheetData({ ...sheet, cells: sheet.cells.map(settled) }, false);
    this.grid.workbook.insertSheet(freeSheetName(sheet.name, taken), { sheet: data });
    return notes;
  }
}

function download(name: string, bytes: Uint8Array): void {
  const href = URL.createObjectURL(new Blob([bytes as Uint8Array<ArrayBuffer>]));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
