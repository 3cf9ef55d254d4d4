import { badInput } from "../../../model/errors";
import { indices } from "../axis";
import type { Range } from "../range";
import { Side } from "../side";
import { readBlock } from "./block";
import type { SheetModel } from "./sheet-model";
import { readTextModel } from "./text";

/** Reads a linear model: lines of text if only one column is used, and otherwise a block. */
export function readModel(argument: Range): SheetModel {
  const range = argument.withGaps();
  const columns = new Side(range, "columns").usedLines(indices(0, range.filledRows));
  if (columns.length === 0)
    throw badInput(`The argument ${range.name} is empty. Select the model's cells.`, range.grid.origin);
  return columns.length === 1 ? readTextModel(range, columns[0]) : readBlock(range);
}
