// What the network checkers allow for rounding. Each allowance is a share of the numbers at hand, never an absolute
// amount, so that data in any unit is held to the same standard. Every test is written so that NaN fails it.

/** The share of its terms by which a sum of doubles, tidied for display, may be out. */
export const ROUNDING = 3e-13;

export function atMost(value: number, limit: number): boolean {
  return value <= limit || (Number.isFinite(limit) && value - limit <= ROUNDING * Math.abs(limit));
}

export function atLeast(value: number, limit: number): boolean {
  return atMost(-value, -limit);
}

/** A running total that knows how large its terms were. */
export class Tally {
  private sum = 0;
  private carried = 0;
  size = 0;

  add(term: number): void {
    // Kahan's correction, without which a million terms could drift past the allowance.
    const corrected = term - this.carried;
    const sum = this.sum + corrected;
    this.carried = Number.isFinite(sum) ? sum - this.sum - corrected : 0;
    this.sum = sum;
    this.size += Math.abs(term);
  }

  get value(): number {
    return this.sum;
  }

  matches(value: number): boolean {
    return Number.isFinite(value) && Math.abs(this.sum - value) <= ROUNDING * this.size;
  }
}

/** What passes through each node. */
export class Ledger {
  private readonly net: Float64Array;
  private readonly traffic: Float64Array;
  /** What the sums in `net` have lost to rounding. */
  private readonly lost: Float64Array;
  private readonly smallest: Float64Array;
  private total = 0;

  constructor(nodeCount: number) {
    this.net = new Float64Array(nodeCount);
    this.traffic = new Float64Array(nodeCount);
    this.lost = new Float64Array(nodeCount);
    this.smallest = new Float64Array(nodeCount).fill(Infinity);
  }

  /** Negative for what leaves. */
  receive(node: number, amount: number): void {
    if (amount === 0) return;
    const before = this.net[node];
    const after = (this.net[node] += amount);
    this.lost[node] += Math.abs(before) >= Math.abs(amount) ? before - after + amount : amount - after + before;
    this.smallest[node] = Math.min(this.smallest[node], Math.abs(amount));
    this.traffic[node] += Math.abs(amount);
    this.total += Math.abs(amount);
  }

  /** An imbalance that passes for rounding beside the node's large amounts, but is over `share` of its smallest. */
  hidden(node: number, share: number): number {
    const imbalance = Math.abs(this.net[node] + this.lost[node]);
    return imbalance > share * this.smallest[node] ? imbalance : 0;
  }

  /** The rounding of large amounts elsewhere may land on a small node, but never enough of it to matter there. */
  balances(node: number): boolean {
    const own = this.traffic[node];
    return own < Infinity && Math.abs(this.net[node]) <= Math.min(1e-7 * own, ROUNDING * own + 1e-14 * this.total);
  }
}
