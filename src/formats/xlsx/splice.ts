import type { XmlElement, XmlPart } from "./xml";

/** Changes to a part's text that leave every other byte of it as it was. */
export class Splices {
  private readonly changes: { from: number; to: number; text: string }[] = [];

  constructor(private readonly part: XmlPart) {}

  replace(element: XmlElement, text: string): void {
    this.changes.push({ from: this.part.startOf(element), to: element.end, text });
  }

  insertBefore(element: XmlElement, text: string): void {
    const at = this.part.startOf(element);
    if (text) this.changes.push({ from: at, to: at, text });
  }

  /** Adds to the end of what an element holds, opening it up if it was written as `<row/>`. */
  append(element: XmlElement, text: string): void {
    const { inside, end, prefix, name } = element;
    const at = this.part.text.lastIndexOf("<", end - 1);
    if (!text) return;
    this.changes.push(
      inside < end ? { from: at, to: at, text } : { from: end - 2, to: end, text: `>${text}</${prefix}${name}>` },
    );
  }

  result(): string {
    const pieces: string[] = [];
    let done = 0;
    for (const { from, to, text } of [...this.changes].sort((a, b) => a.from - b.from || a.to - b.to)) {
      pieces.push(this.part.text.slice(done, from), text);
      done = to;
    }
    return pieces.join("") + this.part.text.slice(done);
  }
}
