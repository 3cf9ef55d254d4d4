// Lookups in which what is sought, or a key, depends on the variables. The position found is then a form.
import { type Amount, Form } from "../../../model/expression/form";
import { affine, atLeast, equal, floor, ifThen, sum } from "../../../model/expression/operations";
import { errorTruth, truthIn } from "../choices";
import type { Frame } from "../frame";
import { operate } from "../operators";
import { CellError, type Scalar, type Table, varies, VariesError } from "../values";
import { hasWildcards } from "./matching";

export interface Search {
  /** 0 for an exact match. 1 settles for the next smaller key, and -1 for the next larger. */
  readonly direction: number;
  /** The keys are taken to be in order, as by MATCH. XMATCH takes them in any. */
  readonly isSorted: boolean;
  readonly fromEnd: boolean;
}

/** From 1, or 0 if there is no match. */
export function varyingPosition(sought: Scalar, line: Table, search: Search, frame: Frame): Amount {
  if (sought instanceof CellError) throw sought;
  frame.around.spend(16 * line.count);
  const keys = Array.from({ length: line.count }, (_, i) => ({ at: i + 1, key: line.item(i) }));
  const numbers = keys.flatMap(({ at, key }) => (typeof key === "number" ? { at, key } : []));
  const areKnown = sought instanceof Form && !keys.some(({ key }) => varies(key));
  if (search.direction !== 0) {
    if (!areKnown) throw new VariesError();
    return nearest(sought, numbers, search);
  }
  if (areKnown) return exactly(sought, search.fromEnd ? numbers.reverse() : numbers);
  if (hasWildcards(sought)) throw new VariesError();
  return (search.fromEnd ? keys : keys.reverse()).reduce((otherwise: Amount, { at, key }) => {
    if (key === null || key instanceof CellError) return otherwise;
    const isError = errorTruth(key, () => true);
    const isMatch = ifThen(isError, 0, truthIn(operate("=", sought, key)));
    return ifThen(isMatch, at, otherwise);
  }, 0);
}

type Keys = readonly { readonly at: number; readonly key: number }[];

/** The first of equal keys wins. */
function exactly(sought: Form, keys: Keys): Amount {
  const [first] = keys;
  // Keys 1, 2, 3… are positions already, which makes a long table as quick as a short one.
  if (
    keys.length > 8 &&
    Number.isInteger(first.key) &&
    keys.every(({ at, key }, i) => at === i + 1 && key === first.key + i)
  ) {
    const isListed = [
      equal(sought, floor(sought)),
      atLeast(sought, first.key),
      atLeast(first.key + keys.length - 1, sought),
    ];
    return isListed.reduce((position, truth) => ifThen(truth, position, 0), affine(floor(sought), 1, 1 - first.key));
  }
  const positions = new Map([...keys].reverse().map(({ at, key }) => [key, at]));
  return sum([...positions].map(([key, at]) => affine(equal(sought, key), at)));
}

/** A staircase: each key that is reached moves the position on to its own. */
function nearest(sought: Form, keys: Keys, { direction, isSorted, fromEnd }: Search): Amount {
  const winsTie = isSorted || fromEnd ? 1 : -1;
  const steps = [...keys].sort((a, b) => direction * (a.key - b.key) || winsTie * (a.at - b.at));
  // Out of order, the answer depends on where a binary search happens to probe.
  if (isSorted && steps.some((step, i) => step !== keys[i])) throw new VariesError();
  return sum(
    steps.map(({ at, key }, i) =>
      affine(direction > 0 ? atLeast(sought, key) : atLeast(key, sought), at - (steps[i - 1]?.at ?? 0)),
    ),
  );
}
