import { badInput } from "../../../model/errors";
import { ModelBuilder } from "../../../model/model-builder";
import type { Label } from "../axis";
import { nameKey } from "../names";
import type { Labeller, Range } from "../range";
import { COEFFICIENT, LIMIT, LOWER_BOUND, UPPER_BOUND } from "../roles";
import { variableColumns } from "./block-columns";
import { blockFrame, type BlockFrame } from "./block-frame";
import { blockRows, type BlockRows, labelsOfRow } from "./block-rows";
import { readRelation, readType } from "./cells";
import { contradictsFree, type Domain, FREE_BUT_BOUNDED, type SheetModel, variableOf } from "./sheet-model";
import { typeIn, yesOrNoIn } from "./vocabulary";

/** Reads a model block: variables across, the objective and constraints down. */
export function readBlock(range: Range): SheetModel {
  const frame = blockFrame(range);
  const rows = blockRows(frame);
  const columns = variableColumns(frame, rows);
  if (columns.length === 0) {
    throw badInput(
      `${range.name} has no variables. Put each one's coefficients in a column of its own.`,
      range.grid.origin,
    );
  }
  const orElse = (label: Label, fallback: string) => (label === "" ? fallback : label);
  const variables = columns.map((column, j) =>
    orElse(rows.header === undefined ? "" : range.label(rows.header, column), `x${j + 1}`),
  );
  const namesAt = namingColumn(frame);
  const constraints = frame.constraintRows.map((row, i) =>
    orElse(namesAt === undefined ? "" : range.label(row, namesAt), `c${i + 1}`),
  );
  const labeller: Labeller = (row, column) => [
    (constraints[frame.constraintRows.indexOf(row)] ?? labelsOfRow(frame, row).join(" ")).toString(),
    variables[columns.indexOf(column)]?.toString(),
  ];

  const builder = new ModelBuilder();
  columns.forEach((column, j) => {
    const cost = range.number(rows.objective, column, COEFFICIENT, labeller);
    builder.addVariable(variableOf(variables[j], cost, readDomain(range, rows, column, labeller)));
  });
  frame.constraintRows.forEach((row, i) => {
    const terms: [number, number][] = [];
    columns.forEach((column, j) => {
      const coefficient = range.number(row, column, COEFFICIENT, labeller);
      if (coefficient !== 0) terms.push([j, coefficient]);
    });
    if (frame.limitColumn >= range.columns) {
      throw range.refuse(
        row,
        frame.relationColumn,
        "No limit follows it. Include the column of limits in the range.",
        labeller,
      );
    }
    const relation = readRelation(range, row, frame.relationColumn, labeller);
    builder.addConstraint(
      String(constraints[i]),
      terms,
      relation,
      range.number(row, frame.limitColumn, LIMIT, labeller),
    );
  });
  return { model: builder.build(rows.sense), variables, constraints };
}

/** Of several label columns, the one that best tells the constraints apart. */
function namingColumn({ range, labelColumns, constraintRows }: BlockFrame): number | undefined {
  const distinct = labelColumns.map(
    (column) => new Set(constraintRows.map((row) => nameKey(range.text(row, column))).filter(Boolean)).size,
  );
  return labelColumns[distinct.indexOf(Math.max(...distinct))];
}

function readDomain(range: Range, { keywords }: BlockRows, column: number, labeller: Labeller): Domain {
  const [lowerRow, upperRow, typeRow] = [keywords.get("lower"), keywords.get("upper"), keywords.get("type")];
  let domain: Domain = typeRow === undefined ? {} : readType(range, typeRow, column, labeller);
  for (const keyword of ["integer", "binary", "free"] as const) {
    const row = keywords.get(keyword);
    if (row === undefined) continue;
    const [yes, type] = [yesOrNoIn(range.text(row, column)), typeIn(range.text(row, column))];
    if (yes === undefined && !type) throw range.refuse(row, column, "Type yes, or leave it blank.", labeller);
    domain = { ...domain, ...(yes ? { [keyword]: true } : type) };
  }
  if (upperRow !== undefined) domain = { ...domain, upper: range.number(upperRow, column, UPPER_BOUND, labeller) };
  if (lowerRow === undefined || range.isBlank(lowerRow, column)) return domain;
  domain = { ...domain, lower: range.number(lowerRow, column, LOWER_BOUND, labeller) };
  if (contradictsFree(domain)) throw range.refuse(lowerRow, column, FREE_BUT_BOUNDED, labeller);
  return domain;
}
