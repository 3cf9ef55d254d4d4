import type { ModelFile } from "../../src/formats/model-file";
import { badInput } from "../../src/model/errors";
import { listed, quoted } from "../../src/model/wording";
import { hasPlan, type LinearSolution } from "../../src/model/solution";
import type { SolveContext } from "../../src/solver/context";
import { solve } from "../../src/solver/solve";
import { faultOf } from "../../src/workbook/faults";
import { solveSheet } from "../../src/workbook/solve";
import type { Translation } from "../../src/workbook/translate";
import { type Environment, solveContext } from "../runtime/environment";
import { explanation } from "./explain";
import { type FileContent, type FoundModel, modelsIn } from "./models";
import { modelText, type SolvedModel, solvedWorkbook, withNotes } from "./output";
import type { FileResult, FileSettings } from "./result";

export interface FileRequest extends FileSettings {
  readonly content: FileContent;
  /** What reading the file had to assume. */
  readonly notes: readonly string[];
  /** Also give the model in another format, or the workbook with its plans in it. */
  readonly output?: "mps" | "lp" | "workbook";
}

export interface FileResponse {
  readonly results: FileResult[];
  /** Absent where there is no sound model, or no Solver model with a plan, to write. */
  readonly output?: string | Uint8Array;
  readonly hasSolverModels: boolean;
}

/** A file this large is all but sure to need HiGHS, and would be read twice if that came to light only afterwards. */
const LARGE = { characters: 4_000, packedBytes: 30_000 };

export function solveFileContent(request: FileRequest, environment: Environment): FileResponse {
  const { content, output } = request;
  if (
    "text" in content
      ? content.text.length > LARGE.characters
      : "bytes" in content && content.bytes.length > LARGE.packedBytes
  ) {
    environment.highs();
  }
  const found = modelsIn(content, request.sheet);
  if (found.length > 1 && (output === "mps" || output === "lp")) {
    throw badInput(
      `The workbook has models on ${listed(found.map(({ sheet }) => quoted(sheet)))}. Name the sheet to write.`,
    );
  }
  const solved = found.map((model) => solveOne(model, request, environment));
  const hasSolverModels = found.some((model) => model.isSaved);
  if (output === "workbook" && content.kind === "xlsx")
    return { ...solvedWorkbook(content.bytes, solved), hasSolverModels };
  const source = solved[0]?.source;
  const text = source && output && output !== "workbook" ? modelText(source, output) : undefined;
  return { results: solved.map(({ result }) => result), output: text, hasSolverModels };
}

function solveOne({ sheet, read }: FoundModel, request: FileRequest, environment: Environment): SolvedModel {
  let source;
  try {
    source = read();
  } catch (error) {
    const { status, message } = faultOf(error);
    return { result: withNotes({ sheet, status, objective: null, values: {} }, [message, ...request.notes]) };
  }
  const context = solveContext(environment, request.time, request.gap);
  const { solution, notes } = solveSource(source, context);
  const names =
    "book" in source ? source.model.variableNames.slice(0, source.variables.length) : source.model.variableNames;
  const plan = hasPlan(solution) ? solution : undefined;
  const values = Object.fromEntries(plan ? names.map((name, j) => [name, plan.values[j]]) : []);
  const result = { sheet, status: solution.status, objective: plan?.objective ?? null, values };
  return { source, plan, result: withNotes(result, [...explanation(solution), ...notes, ...request.notes]) };
}

function solveSource(
  source: ModelFile | Translation,
  context: SolveContext,
): { solution: LinearSolution; notes: readonly string[] } {
  return "book" in source
    ? solveSheet(source, context)
    : { solution: solve(source.model, context), notes: source.notes };
}
