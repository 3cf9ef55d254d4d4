import { indices } from "../axis";
import { isCaption } from "../captions";
import type { Range } from "../range";
import { Side } from "../side";

/** The lines of a range that hold more than a title, and the places along them at which any holds something. */
export interface Outline {
  readonly side: Side;
  readonly lines: readonly number[];
  readonly places: readonly number[];
  /** Lines with nothing but one caption. */
  readonly titles: readonly number[];
}

export function outlineOf(range: Range, along: Side["along"] = "rows"): Outline {
  const side = new Side(range, along);
  const crossing = new Side(range, along === "rows" ? "columns" : "rows");
  const everywhere = indices(0, crossing.filledSpan);
  const [lines, titles]: number[][] = [[], []];
  for (let line = 0; line < side.filledSpan; line++) {
    const filled = side.filled(line, everywhere, 2);
    if (filled.length === 0) continue;
    (filled.length === 1 && isCaption(range, ...side.at(line, filled[0])) ? titles : lines).push(line);
  }
  return { side, lines, places: crossing.usedLines(lines), titles };
}

export function textAt({ side }: Outline, line: number, place: number): string {
  return side.range.text(...side.at(line, place));
}

export function hasNumber({ side }: Outline, lines: readonly number[], place: number): boolean {
  return lines.some((line) => side.kind(line, place) === "number");
}

/** Tells the user of each column of numbers that is not read. `header` is the line that names them. */
export function noteUnread(
  outline: Outline,
  lines: readonly number[],
  read: readonly unknown[],
  header?: number,
): void {
  const { side } = outline;
  for (const place of outline.places) {
    const first = read.includes(place) ? undefined : lines.find((line) => side.kind(line, place) === "number");
    if (first === undefined) continue;
    const where = side.range.place(...side.at(first, place), () => [
      header === undefined ? "" : textAt(outline, header, place),
    ]);
    side.range.reading.note(
      `The ${side.along === "rows" ? "column" : "row"} through ${where} is not used here, and was passed over.`,
    );
  }
}

/** Tells the user of a line of numbers that is not read, and `why`. */
export function noteLine({ side, places }: Outline, line: number, why: string): void {
  const place = places.find((at) => side.kind(line, at) === "number");
  if (place === undefined) return;
  side.range.reading.note(
    `The ${side.noun} through ${side.range.place(...side.at(line, place))} was passed over ${why}.`,
  );
}
