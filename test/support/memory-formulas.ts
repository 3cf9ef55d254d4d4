import { parse, parseA1Ref, tokenize } from "@borgar/fx";

const total = (numbers) => numbers.reduce((sum, value) => sum + (typeof value === "number" ? value : 0), 0);

const OPERATORS = {
  "+": (a, b) => Number(a) + Number(b),
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => (Number(b) === 0 ? "#DIV/0!" : a / b),
};

/** The few built-in functions that tests use. Every argument and result is rows of values. */
const FUNCTIONS = {
  SUM: (...ranges) => [[total(ranges.flat(2))]],
  SUMPRODUCT: (a, b) => [[total(a.flat().map((value, i) => value * b.flat()[i]))]],
  TRANSPOSE: (rows) => rows[0].map((_, column) => rows.map((row) => row[column])),
  ARRAYFORMULA: (rows) => rows,
};

/** A formula's result as rows of values. */
export function calculate(formula, sheet) {
  try {
    return valueOf(parse(tokenize(formula)), sheet);
  } catch {
    return [["#ERROR!"]];
  }
}

function valueOf(node, sheet) {
  if (!node) return [[""]];
  if (node.type === "Literal" || node.type === "ErrorLiteral") return [[node.value]];
  if (node.type === "ReferenceIdentifier") return cellsAt(parseA1Ref(node.value), sheet);
  const operand = (index) => valueOf(node.arguments[index], sheet);
  if (node.type === "BinaryExpression") {
    const [left, right] = [operand(0), operand(1)];
    return left.map((row, r) => row.map((value, c) => OPERATORS[node.operator](value, right[r]?.[c] ?? right[0][0])));
  }
  const name = node.callee.name.toUpperCase();
  if (name === "IF") return operand(operand(0)[0][0] ? 1 : 2);
  const args = node.arguments.map((_, index) => operand(index));
  const result = FUNCTIONS[name] ? FUNCTIONS[name](...args) : sheet.book.customFunction(name, args);
  return Array.isArray(result) ? result : [[result]];
}

function cellsAt({ context, range }, home) {
  const sheet = context?.[0] ? home.book.sheet(context[0]) : home;
  return Array.from({ length: range.bottom - range.top + 1 }, (_, r) =>
    Array.from({ length: range.right - range.left + 1 }, (_, c) => sheet.peek(range.top + r, range.left + c).value),
  );
}
