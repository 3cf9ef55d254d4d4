import { badInput } from "../../src/model/errors";
import { quoted } from "../../src/model/wording";

export interface DecodedText {
  /** Every line ends in `\n`, perhaps after `\r`. Taking those out would cost as much as reading a model. */
  readonly text: string;
  /** What had to be assumed. */
  readonly notes: readonly string[];
}

const MARKS = [
  ["utf-8", 0xef, 0xbb, 0xbf],
  ["utf-32", 0xff, 0xfe, 0, 0],
  ["utf-32", 0, 0, 0xfe, 0xff],
  ["utf-16le", 0xff, 0xfe],
  ["utf-16be", 0xfe, 0xff],
] as const;

const ASSUMED =
  "The file is not UTF-8, so it was read as Windows-1252 (Western European). " +
  "If names look wrong, save it as UTF-8 or name its encoding, as in --encoding windows-1251.";

/** A file's text. A byte-order mark settles its encoding; without one, `encoding` does, or else its content. */
export function decodeText(bytes: Uint8Array, encoding?: string): DecodedText {
  const marked = MARKS.find(([, ...mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
  if (marked === "utf-32") throw badInput("The file is in UTF-32. Save it as UTF-8.");
  const known = marked ?? encoding ?? unmarkedUtf16(bytes);
  const exact = decoded(bytes, known ?? "utf-8");
  if (exact === undefined && known) throw badInput(`The file is not valid ${known}. It may be damaged or cut short.`);
  const { text, notes } = exact === undefined ? guessed(bytes) : { text: exact, notes: [] };
  if (text.includes("\0")) {
    throw badInput(
      `The file is not text: line ${lineOf(text, "\0")} has a zero byte. Give an .xlsx, .csv, .tsv, .mps or .lp file.`,
    );
  }
  // Programs from the days of DOS end a file with Ctrl-Z.
  const whole = text.endsWith("\u001A") ? text.slice(0, -1) : text;
  return { text: whole.replace(/\r(?!\r?\n)/g, "\n"), notes };
}

/** A code page all but never spells valid UTF-8 by chance, so a file that mostly does is UTF-8 with a flaw. */
function guessed(bytes: Uint8Array): DecodedText {
  const text = new TextDecoder().decode(bytes);
  const count = (pattern: RegExp) => text.length - text.replace(pattern, "").length;
  if (count(/[\u0080-\uFFFC]/g) < count(/\uFFFD/g))
    return { text: decoded(bytes, "windows-1252") ?? "", notes: [ASSUMED] };
  return { text, notes: [`Line ${lineOf(text, "\uFFFD")} has a byte that is not UTF-8. It was read as \uFFFD.`] };
}

function lineOf(text: string, character: string): number {
  return text.slice(0, text.indexOf(character)).split("\n").length;
}

function decoded(bytes: Uint8Array, encoding: string): string | undefined {
  let decoder;
  try {
    decoder = new TextDecoder(encoding, { fatal: true });
  } catch {
    throw badInput(`There is no encoding ${quoted(encoding)}. Give one such as utf-8, windows-1250 or shift_jis.`);
  }
  try {
    // Unless it streams, Node 20 reads Windows-1252 as Latin-1, which has no euro sign.
    return encoding === "utf-8" ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    return undefined;
  }
}

/** In UTF-16, every digit and separator has a zero byte, always on the same side. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  sample.forEach((byte, at) => (zeros[at % 2] += Number(byte === 0)));
  if (Math.max(...zeros) <= Math.max(sample.length / 8, 8 * Math.min(...zeros))) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}
