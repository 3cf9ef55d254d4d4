import { createUniver, type FUniver, type ILanguagePack, type Injector, LocaleType } from "@univerjs/presets";
import { UniverSheetsCorePreset } from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";
import { sheetDeleted } from "../../taskpane/spreadsheet/faults";

export type Workbook = NonNullable<ReturnType<FUniver["getActiveWorkbook"]>>;
export type Worksheet = ReturnType<Workbook["getActiveSheet"]>;

/** A running Univer: its public API, and the services behind it for what that API cannot do. */
export class UniverGrid {
  readonly api: FUniver;
  readonly services: Injector;

  constructor(container: HTMLElement, preset: Parameters<typeof UniverSheetsCorePreset>[0]) {
    const { univer, univerAPI } = createUniver({
      locale: LocaleType.EN_US,
      locales: { [LocaleType.EN_US]: english as ILanguagePack },
      presets: [UniverSheetsCorePreset({ container, ...preset })],
    });
    this.api = univerAPI;
    this.services = univer.__getInjector();
  }

  get workbook(): Workbook {
    const workbook = this.api.getActiveWorkbook();
    if (!workbook) throw new Error("no workbook is open");
    return workbook;
  }

  sheet(name: string): Worksheet {
    const sheet = this.workbook.getSheetByName(name);
    if (!sheet) throw sheetDeleted(name);
    return sheet;
  }
}
