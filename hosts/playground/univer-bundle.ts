// Univer is large and never changes, so it is built apart. The playground's imports of these packages resolve to here.
import * as core from "@univerjs/presets";
import * as sheets from "@univerjs/preset-sheets-core";
import english from "@univerjs/preset-sheets-core/locales/en-US";

Object.assign(globalThis, { sheetplexUniver: { core, sheets, english: english as unknown } });
