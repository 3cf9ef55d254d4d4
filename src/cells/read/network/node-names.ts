import { badInput } from "../../../model/errors";
import { counted } from "../../../model/wording";
import type { Label } from "../axis";
import { nameKey, suggestion } from "../names";
import type { Range } from "../range";

/** The nodes of a network in order of first appearance, each under its first spelling. */
export class NodeNames {
  readonly names: Label[] = [];
  private readonly byKey = new Map<string, number>();
  /** Most cells repeat an earlier one exactly, and need no key. */
  private readonly bySpelling = new Map<unknown, number>();

  constructor(labels: readonly Label[] = []) {
    for (const label of labels) this.add(label);
  }

  find(label: Label): number | undefined {
    return this.byKey.get(nameKey(label));
  }

  add(label: Label): number {
    const key = nameKey(label);
    let node = this.byKey.get(key);
    if (node === undefined) this.byKey.set(key, (node = this.names.push(label) - 1));
    return node;
  }

  /** The node named in a cell, which is added if it is new. */
  addCell(range: Range, row: number, column: number): number {
    const cell = range.cell(row, column);
    let node = this.bySpelling.get(cell);
    if (node === undefined) this.bySpelling.set(cell, (node = this.add(cell === 0 ? 0 : range.label(row, column))));
    return node;
  }
}

/** Only these are passed over. Any other unknown name may be a mistake, which must not go unseen. */
const CAPTION =
  /:$|^(from|to|start|end|(source|sink|origin|destination|target|node|name|place|plant|store|site|depot|warehouse|customer|supplier|market|shop|town)s?|(cit|factor)(y|ies))$/;

/** The nodes that a range names, in its order. */
export function readNodes(range: Range, nodes: NodeNames): number[] {
  const found: number[] = [];
  // Where blanks arrive as 0, a 0 names a node only if there is such a node.
  const zero = nodes.find(0);
  for (let row = 0; row < range.filledRows; row++) {
    for (let column = 0; column < range.columns; column++) {
      if (range.isBlank(row, column)) {
        if (range.cell(row, column) !== 0 || zero === undefined) continue;
        if (range.rows * range.columns > 1) range.doubtZero(row, column);
        found.push(zero);
        continue;
      }
      const label = range.label(row, column);
      const node = nodes.find(label);
      if (node !== undefined) found.push(node);
      else if (found.length > 0 || range.rows * range.columns === 1 || !CAPTION.test(nameKey(label))) {
        throw range.refuse(
          row,
          column,
          `The network has no such node. ${suggestion(String(label), nodes.names.map(String))}`,
        );
      }
    }
  }
  if (found.length === 0) throw badInput(`The argument ${range.name} is empty. Name a node.`, range.grid.origin);
  return found;
}

export function readNode(range: Range, nodes: NodeNames): number {
  const found = readNodes(range, nodes);
  if (found.length === 1) return found[0];
  throw badInput(`The argument ${range.name} names ${counted(found.length, "node")}. Name one.`, range.grid.origin);
}
