export type Label = string | number;

/** The things along one side of a table, or along a vector: plants, periods, variables. */
export interface Axis {
  /** The argument that lists them, and what one of them is there: `costs`, `row`. */
  readonly source: string;
  readonly noun: string;
  /** The row or column of each within its range. */
  readonly positions: readonly number[];
  /** Absent when the range has none. */
  readonly labels?: readonly Label[];
  /** Lines such as totals, which were passed over. A neighbouring vector may have an entry beside them. */
  readonly passedOver?: readonly number[];
  /** The sheet's row or column of position 0, where the host gives addresses. */
  readonly start?: { readonly along: "rows" | "columns"; readonly at: number };
}

/** Whatever can say if an axis has the shape that it expects. */
export interface ShapeHint {
  /** `exact` is a match entry for entry; `loose` needs blanks to be filled in or a total to be left out. */
  fit(axis: Axis): "exact" | "loose" | undefined;
}

/** An axis of `count` things that stand nowhere in particular. */
export function plainAxis(source: string, noun: string, count: number, labels?: readonly Label[]): Axis {
  return { source, noun, positions: indices(0, count), labels };
}

/** Expects exactly `count` lines. */
export function countHint(count: number): ShapeHint {
  return { fit: (axis) => (axis.positions.length === count ? "exact" : undefined) };
}

/** `from`, `from + 1`, and so on up to but not including `to`. */
export function indices(from: number, to: number): number[] {
  const list = [];
  for (let index = from; index < to; index++) list.push(index);
  return list;
}
