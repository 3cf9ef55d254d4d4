// Short-list pricing for dense networks: the simplex sees only each node's few most promising arcs, and a scan of all
// arcs refills the list. Gottschlich and Schuhmacher, "The shortlist method for fast computation of the earth mover's
// distance and finding optimal solutions to transportation problems" (2014).

import type { FlowProblem } from "../../model/network";

export interface Found {
  readonly arcs: Int32Array;
  /** No unlisted arc has a lower reduced cost. */
  readonly leastCost: number;
}

export class ShortList {
  /** 1 for each arc that the simplex already has. */
  readonly listed: Uint8Array;
  /** For each node, its best arcs so far and their reduced costs, best first. */
  private readonly arcs: Int32Array;
  private readonly keys: Float64Array;
  /** What an arc must beat to join a node's list. */
  private readonly threshold: Float64Array;
  private readonly runs: readonly number[];
  /** After the first scan, a little above 0: the arcs that nearly pay may be next to, so listing them saves scans. */
  private ceiling = Infinity;

  constructor(
    private readonly graph: FlowProblem,
    /** Turns a cost into the units of the potentials. */
    private readonly factor: number,
    private readonly length: number,
  ) {
    this.listed = new Uint8Array(graph.from.length);
    this.arcs = new Int32Array(graph.nodeCount * length);
    this.keys = new Float64Array(graph.nodeCount * length);
    this.threshold = new Float64Array(graph.nodeCount);
    this.runs = runsOf(graph);
  }

  /** For each node, the unlisted arcs into or out of it with the least reduced costs, best first. */
  best(potential: Float64Array): Found {
    const { runs, ceiling } = this;
    this.arcs.fill(-1);
    this.keys.fill(ceiling);
    this.threshold.fill(ceiling);
    for (let k = 1; k < runs.length; k++) this.scan(runs[k - 1], runs[k], potential);
    if (ceiling === Infinity) this.ceiling = this.usualSpread();
    return this.found();
  }

  /** 1 for each node that any arc enters. */
  entered(): Uint8Array {
    const { runs } = this;
    const { nodeCount, to } = this.graph;
    const marks = new Uint8Array(nodeCount);
    for (let k = 1; k < runs.length; k++) marks.fill(1, to[runs[k - 1]], to[runs[k] - 1] + 1);
    return marks;
  }

  /** The mean difference between the best and the worst of a full list. */
  private usualSpread(): number {
    const { keys, length } = this;
    let [sum, count] = [0, 0];
    for (let first = 0; first < keys.length; first += length) {
      if (keys[first + length - 1] === Infinity) continue;
      sum += keys[first + length - 1] - keys[first];
      count++;
    }
    return sum / Math.max(1, count);
  }

  private found(): Found {
    const { arcs, keys, length } = this;
    const found = new Int32Array(arcs.length);
    let count = 0;
    let leastCost = Infinity;
    for (let rank = 0; rank < length; rank++) {
      for (let at = rank; at < arcs.length; at += length) {
        if (arcs[at] >= 0) found[count++] = arcs[at];
        leastCost = Math.min(leastCost, keys[at]);
      }
    }
    return { arcs: found.subarray(0, count), leastCost };
  }

  private scan(first: number, end: number, potential: Float64Array): void {
    const { factor, threshold, listed } = this;
    const { from, to, costs } = this.graph;
    const tail = from[first];
    const shift = to[first] - first;
    for (let arc = first; ; arc++) {
      arc = nextCandidate(costs, factor, potential, threshold, tail, shift, arc, end);
      if (arc === end) return;
      if (listed[arc]) continue;
      const head = arc + shift;
      const key = costs[arc] * factor + (potential[tail] - potential[head]);
      if (key < threshold[tail]) this.insert(tail, arc, key);
      if (key < threshold[head]) this.insert(head, arc, key);
    }
  }

  private insert(node: number, arc: number, key: number): void {
    const { arcs, keys, length } = this;
    const first = node * length;
    let at = first + length - 1;
    for (; at > first && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      arcs[at] = arcs[at - 1];
    }
    keys[at] = key;
    arcs[at] = arc;
    this.threshold[node] = keys[first + length - 1];
  }
}

/** The next arc of a run that beats either end's threshold. */
function nextCandidate(
  costs: Float64Array,
  factor: number,
  potential: Float64Array,
  threshold: Float64Array,
  tail: number,
  shift: number,
  first: number,
  end: number,
): number {
  const atTail = potential[tail];
  const atMost = threshold[tail];
  let arc = first - 1;
  while (++arc < end) {
    const key = costs[arc] * factor + (atTail - potential[arc + shift]);
    if (key < threshold[arc + shift] || key < atMost) break;
  }
  return arc;
}

/**
 * Where each run of arcs from one node to consecutive nodes starts, and where the last ends. A row of a matrix is one
 * run, and is scanned in half the time because no arc's ends need be read.
 */
function runsOf({ from, to, rowLength }: FlowProblem): number[] {
  const starts = [];
  for (let arc = 0; arc < from.length; arc = rowLength ? arc + rowLength : endOfRun(from, to, arc)) starts.push(arc);
  starts.push(from.length);
  return starts;
}

function endOfRun(from: Int32Array, to: Int32Array, first: number): number {
  const tail = from[first];
  const shift = to[first] - first;
  let end = first + 1;
  while (end < from.length && from[end] === tail && to[end] === end + shift) end++;
  return end;
}
