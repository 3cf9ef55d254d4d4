import { quoted } from "../../model/wording";
import { LineError } from "../model-file";

/** Free MPS separates fields by spaces. Fixed MPS gives each its columns, so names may hold spaces. */
export type Layout = "free" | "fixed";

const FIXED_FIELDS = [
  [1, 3],
  [4, 12],
  [14, 22],
  [24, 36],
  [39, 47],
  [49, 61],
] as const;

const SPACE = 32;
const STAR = 42;
const DOLLAR = 36;

/** Walks through an MPS file, one line of fields at a time, past blank lines and comments. */
export class MpsLines {
  /** The current line's number, from 1. */
  number = 0;
  /** Whether it starts in the first column, as a section's name does. */
  atMargin = false;
  /** Its first `count` entries are the line's fields. The array is reused, because files run to millions of lines. */
  readonly fields: string[] = [];
  count = 0;
  private start = 0;
  private end = -1;

  constructor(
    private readonly text: string,
    private readonly layout: Layout,
  ) {}

  /** Moves to the next line that has fields. False at the end of the file. */
  next(): boolean {
    const { text } = this;
    while (this.end < text.length) {
      this.start = this.end + 1;
      const newline = text.indexOf("\n", this.start);
      this.end = newline < 0 ? text.length : newline;
      this.number++;
      const first = text.charCodeAt(this.start);
      if (first === STAR) continue;
      this.atMargin = first > SPACE;
      if (this.layout === "free" || this.atMargin) this.splitAtSpaces();
      else this.splitAtColumns();
      if (this.count > 0) return true;
    }
    return false;
  }

  /** The field as a number, in Fortran's spelling too. */
  numberAt(index: number): number {
    const field = this.fields[index];
    const value = Number(field);
    // Number() would also take 0x10, 0o7 and 0b1.
    if (value === value && !(field.charCodeAt(1) > 57 && /^0[xob]/i.test(field))) return value;
    if (/^[+-]?(\d+\.?\d*|\.\d+)d[+-]?\d+$/i.test(field.slice(0, 80))) return Number(field.replace(/d/i, "e"));
    if (/^[+-]?inf(inity)?$/i.test(field)) return field.startsWith("-") ? -Infinity : Infinity;
    throw this.fault(`${quoted(field)} stands where a number belongs. Write it as in -1.5 or 2e6.`);
  }

  fault(message: string): LineError {
    return new LineError(this.number, message);
  }

  private splitAtSpaces(): void {
    const { text, end, fields } = this;
    let count = 0;
    for (let at = this.start; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code <= SPACE) continue;
      if (code === DOLLAR && count >= 2 && !(text.charCodeAt(at + 1) > SPACE)) break;
      const from = at;
      while (at < end && text.charCodeAt(at) > SPACE) at++;
      fields[count++] = text.slice(from, at);
    }
    this.count = count;
  }

  private splitAtColumns(): void {
    // Punched cards kept columns 73 to 80 for their own serial numbers.
    const line = this.text.slice(this.start, Math.min(this.end, this.start + 72));
    this.count = 0;
    let last = 0;
    for (const [from, to] of FIXED_FIELDS) {
      if (line.slice(last, from).trim()) throw this.fault(`text stands between the fields, before column ${from + 1}.`);
      const field = line.slice(from, to).trim();
      if (field.startsWith("$") && (from === 14 || from === 39)) return;
      if (field) this.fields[this.count++] = field;
      last = to;
    }
    if (line.slice(last).trim()) throw this.fault(`text runs past column ${last}, where the last field ends.`);
  }
}
