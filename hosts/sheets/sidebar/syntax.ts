// Apps Script reads and writes formulas in the spreadsheet's locale. Where the decimal mark is a comma, arguments are
// separated by semicolons and an array's columns by backslashes.
import { outsideQuotes } from "../../../taskpane/spreadsheet/formulas";

/** Rewrites the marks of a formula, telling `rewrite` the innermost bracket that each stands in. */
function rewriteMarks(
  formula: string,
  rewrite: (mark: string, bracket: string | undefined, isInNumber: boolean) => string,
) {
  const brackets: string[] = [];
  return outsideQuotes(formula, (code) =>
    code.replace(/[(){},;\\]/g, (mark, at: number) => {
      if ("({".includes(mark)) brackets.push(mark);
      else if (")}".includes(mark)) brackets.pop();
      else return rewrite(mark, brackets[brackets.length - 1], /^\d,\d/.test(code.slice(at - 1, at + 2)));
      return mark;
    }),
  );
}

/** Semicolons between arguments are understood in every locale. */
export function withSemicolons(formula: string): string {
  return rewriteMarks(formula, (mark, bracket) => (mark === "," && bracket === "(" ? ";" : mark));
}

/** With commas and decimal points, and without the wrapper that Excel's formulas do not need. */
export function inEnglish(formula: string): string {
  let isLocal = false;
  rewriteMarks(formula, (mark, bracket) => {
    isLocal ||= mark === "\\" || (mark === ";" && bracket === "(") || (mark === "," && bracket === undefined);
    return mark;
  });
  const english = rewriteMarks(formula, (mark, bracket, isInNumber) => {
    if (!isLocal || (mark === ";" && bracket === "{")) return mark;
    return mark === "," && isInNumber ? "." : ",";
  });
  return outsideQuotes(english, (code) => code.replace(/\bARRAYFORMULA\(/gi, "("));
}
