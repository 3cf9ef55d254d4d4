import { randomUUID } from "node:crypto";
import { open, realpath, rename, rm, stat } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { gunzipSync } from "node:zlib";
import { MOST_FILE_BYTES, requireFileSize } from "../../src/formats/xlsx/zip";
import { badInput } from "../../src/model/errors";
import { inWords } from "../../src/model/numbers";

const CAUSES: Readonly<Record<string, string | undefined>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "part of that path is a file, not a folder",
  EEXIST: "a file of that name is in the way",
  EISDIR: "it is a folder",
  EACCES: "you do not have permission",
  EPERM: "you do not have permission, or it is open in another program",
  EBUSY: "it is open in another program",
  ENOSPC: "the disk is full",
};

/** Runs work on a path, and words the system's errors for the user. */
export async function atPath<Result>(verb: string, path: string, work: () => Promise<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    const { errno, code = "", message } = error as NodeJS.ErrnoException;
    throw errno === undefined ? error : badInput(`Cannot ${verb} ${path}: ${CAUSES[code] ?? message}.`);
  }
}

/** A file's bytes, unpacked if it is gzipped. */
export function readBytes(path: string): Promise<Uint8Array> {
  return atPath("read", path, async () => {
    const file = await open(path);
    try {
      const facts = await file.stat();
      requireFileSize(facts.size);
      if (facts.isCharacterDevice()) throw badInput(`Cannot read ${path}: it is a device. Give a file.`);
      const bytes = await file.readFile();
      return bytes[0] === 0x1f && bytes[1] === 0x8b ? unpacked(bytes) : bytes;
    } finally {
      await file.close();
    }
  });
}

function unpacked(bytes: Uint8Array): Uint8Array {
  try {
    return gunzipSync(bytes, { maxOutputLength: MOST_FILE_BYTES });
  } catch (error) {
    throw badInput(
      (error as NodeJS.ErrnoException).code === "ERR_BUFFER_TOO_LARGE"
        ? `The file unpacks to over the limit of ${inWords(MOST_FILE_BYTES)} bytes. Make the model smaller.`
        : "The gzip file is damaged or cut short. Fetch a new copy.",
    );
  }
}

/** Either the whole new file is there or the old one is. A link is followed, and permissions stay. */
export function writeAtomically(path: string, content: string | Uint8Array): Promise<void> {
  return atPath("write", path, async () => {
    const target = await realpath(path).catch(() => path);
    const old = await stat(target).catch(() => undefined);
    if (old && !old.isFile()) throw badInput(`Cannot write ${path}: it is not an ordinary file.`);
    const draft = join(dirname(target), `.${basename(target).slice(0, 100)}.${randomUUID()}.tmp`);
    try {
      const file = await open(draft, "wx", old?.mode);
      await file
        .writeFile(content)
        .then(() => file.sync())
        .finally(() => file.close());
      await rename(draft, target);
    } finally {
      await rm(draft, { force: true });
    }
  });
}

export async function isSameFile(first: string, second: string): Promise<boolean> {
  const [a, b] = await Promise.all([first, second].map((path) => realpath(path).catch(() => undefined)));
  return a !== undefined && a === b;
}
