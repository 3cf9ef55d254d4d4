import {
  isArrayNode,
  isBinaryNode,
  isCallNode,
  isIdentifierNode,
  isReferenceNode,
  isUnaryNode,
  type Node,
  parse,
  tokenize,
} from "@borgar/fx";
import type { DefinedName, Size } from "../../../taskpane/spreadsheet";
import { parseArea, sameName } from "../../../taskpane/spreadsheet/areas";

const ONE_CELL: Size = { rows: 1, columns: 1 };

const CELL_BY_CELL = /^(IF|IFERROR|ABS|SQRT|ROUND|INT|N|MINVERSE)$/;

/** Without one of these, a formula in Google Sheets fills one cell. */
export const MAY_SPILL = /\b(ARRAYFORMULA|TRANSPOSE|MMULT|MINVERSE)\(|^=\s*\{/i;

/**
 * The cells that a formula fills. Google does not tell, so it is worked out from the formula, which is in English.
 * A result whose size depends on values, as FILTER's does, counts as one cell.
 */
export function arraySize(formula: string, names: readonly DefinedName[]): Size {
  try {
    return sizeOf(parse(tokenize(formula)), names);
  } catch {
    return ONE_CELL;
  }
}

function sizeOf(node: Node | null | undefined, names: readonly DefinedName[]): Size {
  if (isArrayNode(node)) return { rows: node.elements.length, columns: node.elements[0].length };
  if (isReferenceNode(node)) {
    const named = names.find(({ name }) => sameName(name, node.value));
    return parseArea(named?.formula ?? node.value, "") ?? ONE_CELL;
  }
  if (!isCallNode(node) && !isBinaryNode(node) && !isUnaryNode(node)) return ONE_CELL;
  const sizes = node.arguments.map((argument) => sizeOf(argument, names));
  const name = isCallNode(node) && isIdentifierNode(node.callee) ? node.callee.name.toUpperCase() : undefined;
  if (name === "TRANSPOSE") return { rows: sizes[0].columns, columns: sizes[0].rows };
  if (name === "MMULT") return { rows: sizes[0].rows, columns: sizes[1].columns };
  if (name !== undefined && !CELL_BY_CELL.test(name)) return ONE_CELL;
  return {
    rows: Math.max(1, ...sizes.map(({ rows }) => rows)),
    columns: Math.max(1, ...sizes.map(({ columns }) => columns)),
  };
}
