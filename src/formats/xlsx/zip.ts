// Unpacks a workbook's parts. fflate's own unzip trusts the sizes in the file and skips the checksums, so a bomb would
// run on and a flipped bit could change a number; here both are checked.
import { buf as crc32 } from "crc-32";
import { Inflate, strFromU8 } from "fflate";
import { badInput, type SheetplexError } from "../../model/errors";
import { requireWithin } from "../../model/limits";

/** Bytes in a file, and in what it unpacks to. */
export const MOST_FILE_BYTES = 400_000_000;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly checksum: number;
  readonly size: number;
  readonly packed: Uint8Array;
}

const SIGNATURE = { entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
const IN_ZIP64 = 0xffffffff;

/** Deflate packs at most about 1,000 to 1, so a part that lies about its size overshoots by 16 MB at worst. */
const CHUNK = 16_384;

export function requireFileSize(bytes: number, what = "Bytes in the file"): void {
  requireWithin(MOST_FILE_BYTES, bytes, what, "Keep only what the model needs, in a file of its own.");
}

export function damaged(cause: string): SheetplexError {
  return badInput(`The workbook is damaged: ${cause}. Open it in Excel and save it again, or fetch a new copy.`);
}

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
}

/** The parts of a zip file. Their names match whatever their case, and each is unpacked only when asked for. */
export class Archive {
  private readonly entries = new Map<string, Entry>();

  constructor(bytes: Uint8Array) {
    let total = 0;
    for (const entry of directoryOf(bytes)) {
      if (this.has(entry.name)) throw damaged(`it holds ${entry.name} twice`);
      this.entries.set(entry.name.toLowerCase(), entry);
      total += entry.size;
    }
    requireFileSize(total, "Bytes in the workbook once unpacked");
  }

  names(): string[] {
    return [...this.entries.values()].map((entry) => entry.name);
  }

  has(name: string): boolean {
    return this.entries.has(name.toLowerCase());
  }

  read(name: string): Uint8Array {
    const entry = this.entries.get(name.toLowerCase());
    if (!entry) throw damaged(`its part ${name} is missing`);
    const bytes = entry.method === 0 ? entry.packed : inflated(entry);
    if (bytes?.length !== entry.size || crc32(bytes) !== entry.checksum) throw damaged(`its part ${name} is corrupt`);
    return bytes;
  }
}

function inflated({ packed, size }: Entry): Uint8Array | undefined {
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    // Past the declared size this throws, which ends a bomb.
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  try {
    for (let at = 0; at < packed.length; at += CHUNK) {
      stream.push(packed.subarray(at, at + CHUNK), at + CHUNK >= packed.length);
    }
  } catch {
    return undefined;
  }
  return bytes.subarray(0, filled);
}

function directoryOf(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const number = (at: number, width: 2 | 4 | 8): number => {
    if (at < 0 || at + width > bytes.length) throw damaged("it is cut short");
    if (width === 8) return view.getUint32(at, true) + view.getUint32(at + 4, true) * 2 ** 32;
    return width === 2 ? view.getUint16(at, true) : view.getUint32(at, true);
  };
  let end = bytes.length - 22;
  while (number(end, 4) !== SIGNATURE.end) end--;
  const end64 = end >= 20 && number(end - 20, 4) === SIGNATURE.locator64 ? number(end - 12, 8) : undefined;
  const count = end64 === undefined ? number(end + 10, 2) : number(end64 + 32, 8);
  let at = end64 === undefined ? number(end + 16, 4) : number(end64 + 48, 8);

  const entries: Entry[] = [];
  while (entries.length < count) {
    if (number(at, 4) !== SIGNATURE.entry) throw damaged("its list of parts is corrupt");
    if (number(at + 8, 2) & 1) throw badInput("The file is a zip with a password. Save the workbook without one.");
    const extras = at + 46 + number(at + 28, 2);
    const extrasEnd = extras + number(at + 30, 2);
    let wide = extras;
    while (wide < extrasEnd && number(wide, 2) !== 1) wide += 4 + number(wide + 2, 2);
    wide -= 4;
    const [size, packedSize, header] = [24, 20, 42].map((field) =>
      number(at + field, 4) === IN_ZIP64 ? number((wide += 8), 8) : number(at + field, 4),
    );
    const start = header + 30 + number(header + 26, 2) + number(header + 28, 2);
    entries.push({
      name: strFromU8(bytes.subarray(at + 46, extras)).replace(/\\/g, "/"),
      method: number(at + 10, 2),
      checksum: number(at + 16, 4) | 0,
      size,
      packed: bytes.subarray(start, start + packedSize),
    });
    at = extrasEnd + number(at + 32, 2);
  }
  return entries;
}
