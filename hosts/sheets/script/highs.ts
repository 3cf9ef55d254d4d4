import { gunzipSync } from "fflate";
import type { Highs } from "highs";
import { startHighs } from "../../web/highs";

/** Added by the build: HiGHS's WebAssembly, gzipped, in lines of base 64. */
declare function sheetplexHighs_(): string;

const DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

export function embeddedHighs(): Promise<Highs> {
  // HiGHS reads its clock from here.
  if (typeof performance === "undefined") Object.assign(globalThis, { performance: { now: Date.now } });
  return startHighs(gunzipSync(fromBase64(sheetplexHighs_())));
}

/** Apps Script has no `atob`, and its own decoder returns an array of a million boxed numbers. */
function fromBase64(text: string): Uint8Array {
  const values = new Int8Array(128).fill(-1);
  for (let i = 0; i < DIGITS.length; i++) values[DIGITS.charCodeAt(i)] = i;
  const bytes = new Uint8Array(text.length);
  let [length, bits, bitCount] = [0, 0, 0];
  for (let i = 0; i < text.length; i++) {
    const value = values[text.charCodeAt(i)];
    if (value < 0) continue;
    bits = (bits << 6) | value;
    if ((bitCount += 6) >= 8) bytes[length++] = bits >> (bitCount -= 8);
  }
  return bytes.subarray(0, length);
}
