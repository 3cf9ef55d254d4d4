import { badInput } from "../../model/errors";
import { type Axis, countHint, indices, type Label, type ShapeHint } from "./axis";
import { bareSquare } from "./bare-square";
import { endsInTotal, isCaption, isTotalLabel } from "./captions";
import { nameKey } from "./names";
import type { Range } from "./range";
import { Side } from "./side";
import { edgeReadings, type Edges } from "./table-edges";

export interface TableShape {
  /** Other arguments that run along the rows or the columns. They settle what the cells alone cannot. */
  readonly rows?: ShapeHint;
  readonly columns?: ShapeHint;
  /** As many rows as columns are expected, as in a network's matrix. The caller checks that it came out so. */
  readonly square?: boolean;
  /** Lines labelled Total, Supply or Demand are data like any other, as they are among constraints. */
  readonly keepTotals?: boolean;
}

export interface TableLayout {
  readonly rows: Axis;
  readonly columns: Axis;
}

/** The labels of the amounts that border a cost table, and get caught in its selection. */
const MARGIN = /^(supply|supplies|demands?|capacity|available|availability|required|requirements?|needed):?$/;

/** One direction of a table: its lines, the crossing lines that hold its data, and the one that holds its labels. */
interface Direction {
  readonly side: Side;
  /** Where its lines could begin: after any title and header. */
  readonly first: number;
  readonly dataAt: readonly number[];
  readonly labelAt?: number;
}

/** Finds the data cells of a table among its titles, labels, blank lines and totals. */
export function tableLayout(range: Range, shape: TableShape): TableLayout {
  const [down, across] = [new Side(range, "rows"), new Side(range, "columns")];
  const everyColumn = indices(0, range.columns);
  const used = down.usedLines(everyColumn);
  const isLone = (row: number) => loneCaption(down, row, everyColumn) !== undefined;
  const rows = range.columns > 1 && !used.every(isLone) ? used.filter((row) => !isLone(row)) : used;
  if (rows.length === 0) return blankLayout(down, across, shape);
  let columns = across.usedLines(rows);
  // A caption such as "From" beside the row labels.
  const hasLabels = (column: number) => rows.slice(1).every((row) => down.kind(row, column) === "word");
  if (
    columns.length > 2 &&
    rows.length > 2 &&
    loneCaption(across, columns[0], rows) !== undefined &&
    hasLabels(columns[1])
  ) {
    columns = columns.slice(1);
  }

  const { readings, unsure } = edgeReadings(down, across, rows, columns, range.reading.settings.labels);
  const titles = used.filter((row) => row < rows[0]);
  const fitted = readings.map((edges) => fitLayout(directions(down, across, rows, columns, titles, edges), shape));
  const best = Math.max(...fitted.map((candidate) => candidate.fit));
  const winners = fitted.filter((candidate) => candidate.fit === best);
  if (unsure && winners.length > 1 && !(best < 0)) {
    const message = `The first row and column of ${range.name} could be labels or data. Add the option labels or nolabels.`;
    throw range.error(rows[0], columns[0], message);
  }
  return winners[0].layout;
}

/** Where a line's only filled cell is, if that cell is a caption. */
function loneCaption(side: Side, line: number, among: readonly number[]): number | undefined {
  const filled = side.filled(line, among, 2);
  return filled.length === 1 && isCaption(side.range, ...side.at(line, filled[0])) ? filled[0] : undefined;
}

function directions(down: Side, across: Side, rows: number[], columns: number[], titles: number[], edges: Edges) {
  const dataRows = edges.header ? rows.slice(1) : rows;
  const dataColumns = edges.rowLabels ? columns.slice(1) : columns;
  const lastTitle = titles[titles.length - 1] as number | undefined;
  // Over a single column, the header is a lone caption like any title.
  const overData = dataColumns.length === 1 ? titles.filter((row) => down.kind(row, dataColumns[0]) !== "blank") : [];
  const header = edges.header ? rows[0] : overData.pop();
  const labels = edges.rowLabels ? columns[0] : undefined;
  const firstRow = (header ?? (labels === undefined ? lastTitle : undefined) ?? -1) + 1;
  const byRows: Direction = { side: down, first: firstRow, dataAt: dataColumns, labelAt: labels };
  const byColumns: Direction = { side: across, first: (labels ?? -1) + 1, dataAt: dataRows, labelAt: header };
  return { byRows, byColumns };
}

/** Picks the lines of each direction that best fit the hints. `fit` is negative if some hint is not met. */
function fitLayout({ byRows, byColumns }: { byRows: Direction; byColumns: Direction }, shape: TableShape) {
  const rowAxes = candidateAxes(byRows, byColumns.dataAt, shape);
  const columnAxes = candidateAxes(byColumns, byRows.dataAt, shape);
  if (shape.square && byRows.labelAt === undefined && byColumns.labelAt === undefined) {
    const lines = bareSquare(byRows.side.range, byRows.first, byColumns.dataAt, byRows.dataAt);
    const [rows, columns] = [rowAxes[0], columnAxes[0]].map((axis, i) => ({
      ...axis,
      positions: lines?.[i] ?? axis.positions,
    }));
    return { layout: { rows, columns }, fit: lines ? 0 : -1 };
  }
  if (shape.square) {
    const pairs = rowAxes.flatMap((rows) => columnAxes.map((columns) => ({ rows, columns })));
    const layout = pairs.find(({ rows, columns }) => rows.positions.length === columns.positions.length);
    return layout ? { layout, fit: 0 } : { layout: pairs[0], fit: -1 };
  }
  const rows = bestAxis(rowAxes, shape.rows);
  const columns = bestAxis(columnAxes, shape.columns);
  return { layout: { rows: rows.axis, columns: columns.axis }, fit: rows.fit + columns.fit };
}

function bestAxis(axes: readonly Axis[], hint: ShapeHint | undefined): { axis: Axis; fit: number } {
  if (!hint) return { axis: axes[0], fit: 0 };
  const fits = axes.map((axis) => (axis.positions.length > 0 ? hint.fit(axis) : undefined));
  if (fits.includes("exact")) return { axis: axes[fits.indexOf("exact")], fit: 2 };
  return fits.includes("loose") ? { axis: axes[fits.indexOf("loose")], fit: 1 } : { axis: axes[0], fit: -5 };
}

/** The ways to pick one direction's lines, the plainest first. `filled` are the lines that hold more than a caption. */
function candidateAxes(direction: Direction, filled: readonly number[], shape: TableShape): Axis[] {
  const { side, first, labelAt, dataAt } = direction;
  const base = { source: side.range.name, noun: side.noun, start: side.start };
  if (labelAt === undefined)
    return unlabelledLines(side, first, filled, dataAt).map((positions) => ({ ...base, positions }));

  const labelOf = (line: number): Label => side.range.label(...side.at(line, labelAt));
  const named = side.usedLines([labelAt, ...dataAt]).filter((line) => line >= first);
  const last = filled[filled.length - 1];
  const isTotal = (line: number) => {
    const label = labelOf(line);
    if (label === "") return line === last && addsUp(direction, filled);
    return isTotalLabel(label) || (!shape.square && line >= filled[filled.length - 2] && MARGIN.test(nameKey(label)));
  };
  const passedOver = shape.keepTotals ? [] : named.filter(isTotal);
  const lines = named.filter((line) => !passedOver.includes(line));
  const hasData = new Set(filled);
  // Without a header to say where the table begins, a lone label above it is more likely a title.
  const fromData = lines.filter((line) => first > 0 || line >= filled[0]);
  return [fromData, lines, fromData.filter((line) => line <= last), lines.filter((line) => hasData.has(line))].map(
    (positions) => ({
      ...base,
      positions,
      passedOver,
      labels: positions.map((line, index) => (labelOf(line) === "" ? index + 1 : labelOf(line))),
    }),
  );
}

/** Without labels, blank lines count only if another argument's shape needs them. */
function unlabelledLines(side: Side, first: number, filled: readonly number[], dataAt: readonly number[]): number[][] {
  if (filled.length === 0) return [[]];
  const end = filled[filled.length - 1] + 1;
  const candidates = [[...filled], indices(filled[0], end)];
  // Whole columns end in a million blanks, which no hint could be asking for.
  const furthest = Math.min(side.span, end + Math.max(100, dataAt.length));
  if (furthest === side.span) candidates.push(indices(first, side.span));
  // Blank lines at both ends could be shared out in more than one way, so only those at the far end are tried.
  if (filled[0] === first) for (let stop = end + 1; stop <= furthest; stop++) candidates.push(indices(first, stop));
  return candidates;
}

function addsUp({ side, dataAt }: Direction, lines: readonly number[]): boolean {
  return dataAt.every((at) => endsInTotal(lines.map((line) => side.range.numberOrNaN(...side.at(line, at)) || 0)));
}

/** A range of nothing but blanks is a table only if other arguments say that it has their shape. */
function blankLayout(down: Side, across: Side, shape: TableShape): TableLayout {
  const whole = (side: Side): Axis => ({ source: side.range.name, noun: side.noun, positions: indices(0, side.span) });
  const [rows, columns] = [whole(down), whole(across)];
  if (shape.rows?.fit(rows) && (shape.columns ?? countHint(across.span)).fit(columns)) return { rows, columns };
  throw badInput(`The argument ${down.range.name} is empty. Select its cells.`, down.range.grid.origin);
}
