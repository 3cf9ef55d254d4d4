import type { Frame } from "../frame";
import { Refusal, wholeOf } from "../values";
import { type FunctionTable, type SheetFunction, taking } from "./signature";

const DAY = 86_400_000;
const DAY_ZERO = Date.UTC(1899, 11, 30);

/** Before March 1900 Excel counts a day that never was, and a workbook may count from 1904. Neither is followed. */
function inRange(serial: number, frame: Frame): number {
  if (serial > 60 && serial < 2_958_466 && !frame.around.book.snapshot.datesFrom1904) return serial;
  throw new Refusal("unsupported", "it has a date before March 1900, or counted from 1904");
}

function serialOf(year: number, month: number, day: number, frame: Frame): number {
  return inRange((Date.UTC(year, month, day) - DAY_ZERO) / DAY, frame);
}

function ofDate(
  signature: string,
  calculate: (date: Date, other: number | undefined, frame: Frame) => number,
): SheetFunction {
  return taking(signature, ([serial, other], frame) =>
    calculate(
      new Date(DAY_ZERO + inRange(wholeOf(serial), frame) * DAY),
      other === undefined ? other : wholeOf(other),
      frame,
    ),
  );
}

function monthEnd(date: Date, months = 0, frame: Frame): number {
  return serialOf(date.getUTCFullYear(), date.getUTCMonth() + months + 1, 0, frame);
}

export const DATE_FUNCTIONS: FunctionTable = {
  DATE: taking("one one one", (args, frame) => {
    const [year, month, day] = args.map(wholeOf);
    return serialOf(year < 1900 ? year + 1900 : year, month - 1, day, frame);
  }),
  DAYS: taking("one one", ([end, start]) => wholeOf(end) - wholeOf(start)),
  YEAR: ofDate("one", (date) => date.getUTCFullYear()),
  MONTH: ofDate("one", (date) => date.getUTCMonth() + 1),
  DAY: ofDate("one", (date) => date.getUTCDate()),
  WEEKDAY: ofDate("one one?", (date, type = 1) => {
    if (type < 1 || type > 3) throw new Refusal("unsupported", `it uses WEEKDAY with ${type}, which is not supported`);
    return type === 1 ? date.getUTCDay() + 1 : ((date.getUTCDay() + 6) % 7) + 3 - type;
  }),
  EOMONTH: ofDate("one one", monthEnd),
  EDATE: ofDate("one one", (date, months = 0, frame) =>
    Math.min(monthEnd(date, months - 1, frame) + date.getUTCDate(), monthEnd(date, months, frame)),
  ),
};
