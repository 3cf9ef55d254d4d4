// The library's types for files. They are public, so they import nothing that a user of the package lacks.
import type { Status } from "../../src/model/status";

/** A cell's address or a name, then Final Value, Reduced Cost or Shadow Price, the coefficient or limit, and its range. */
export type SensitivityRow = [
  name: string,
  finalValue: number,
  price: number,
  given: number,
  allowableIncrease: number,
  allowableDecrease: number,
];

export interface Sensitivity {
  readonly variables: SensitivityRow[];
  readonly constraints: SensitivityRow[];
}

/** What became of one model. */
export interface FileResult {
  /** The model's sheet. For a file that has no sheets, its name without the ending. */
  readonly sheet: string;
  readonly status: Status | "Nonlinear" | "Invalid";
  /** `null` without a plan. */
  readonly objective: number | null;
  /** Each variable by its name, or by its address in a Solver model. Empty without a plan. */
  readonly values: Record<string, number>;
  /** Why there is no plan, then every note. Empty when there is nothing to say. */
  readonly message: string;
  /** The same, one sentence or two at a time. */
  readonly notes: readonly string[];
  readonly sensitivity?: Sensitivity;
}

export interface FileSettings {
  /** Solve only this sheet of a workbook. */
  readonly sheet?: string;
  /** Add the tables of `LP.SENSITIVITY` to each result that has a plan. */
  readonly sensitivity?: boolean;
  /** Seconds to allow for each model. The default is 20. */
  readonly time?: number;
  /** Stop an integer search this close to its bound: 0.01 is 1%. The default, 0, asks for a proof. */
  readonly gap?: number;
}
