interface Entry<Value> {
  readonly key: unknown;
  readonly value: Value;
  readonly bytes: number;
}

/**
 * Remembers the most recently used values by the content of their keys: plain data and typed arrays.
 * Keys are compared, not hashed, so no collision can ever show one model's answer for another. A comparison
 * ends at the first difference, which keeps a miss cheap.
 */
export class BoundedCache<Value> {
  private entries: Entry<Value>[] = [];

  constructor(
    private readonly mostEntries: number,
    /** Counts the keys' arrays only. What is cached is in proportion to them. The newest entry always stays. */
    private readonly mostBytes: number,
  ) {}

  get(key: unknown, compute: () => Value): Value {
    const index = this.entries.findIndex((entry) => sameData(entry.key, key));
    if (index >= 0) {
      this.entries.unshift(...this.entries.splice(index, 1));
      return this.entries[0].value;
    }
    const bytes = bytesOf(key);
    // Make room first, so that an old large answer and a new one are never in memory together.
    let total = bytes;
    this.entries = this.entries.filter(
      (entry, i) => i + 1 < this.mostEntries && (total += entry.bytes) <= this.mostBytes,
    );
    const value = compute();
    this.entries.unshift({ key, value, bytes });
    return value;
  }
}

function sameData(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return false;
  if (ArrayBuffer.isView(a)) return ArrayBuffer.isView(b) && sameNumbers(a as Float64Array, b as Float64Array);
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => sameData(item, b[i]));
  const [left, right] = [a, b] as Record<string, unknown>[];
  const fields = Object.keys(left);
  return fields.length === Object.keys(right).length && fields.every((field) => sameData(left[field], right[field]));
}

function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i] && (a[i] === a[i] || b[i] === b[i])) return false;
  return true;
}

function bytesOf(data: unknown): number {
  if (typeof data === "string") return 16 + 2 * data.length;
  if (typeof data !== "object" || data === null) return 8;
  if (ArrayBuffer.isView(data)) return data.byteLength;
  return Object.values(data).reduce((sum: number, item) => sum + bytesOf(item), 0);
}
