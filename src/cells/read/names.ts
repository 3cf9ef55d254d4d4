import { distance } from "fastest-levenshtein";
import { listed, quoted } from "../../model/wording";

/** Marks that print as nothing, and so must not tell two names apart. */
const INVISIBLE = /[\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060\uFEFF]/g;

/** One word in plain ASCII, which needs no tidying. */
const PLAIN = /^[!-~]*$/;

/** Text without outer spaces and invisible marks. */
export function visibleText(text: string): string {
  return text.replace(INVISIBLE, "").trim();
}

/** Names match whatever their case, spacing and Unicode composition. */
export function nameKey(name: string | number | boolean): string {
  const text = String(name);
  return (PLAIN.test(text) ? text : visibleText(text).normalize("NFKC").replace(/\s+/g, " ")).toLowerCase();
}

/** The cure for an unknown name: the nearest valid one, and all of them if they are few. */
export function suggestion(unknown: string, valid: readonly string[]): string {
  if (valid.length === 0) return "";
  const key = nameKey(unknown).slice(0, 100);
  let nearest = valid[0];
  let least = Infinity;
  for (const name of valid) {
    const apart = distance(key, nameKey(name).slice(0, 100));
    if (apart < least) [nearest, least] = [name, apart];
  }
  const all = valid.length > 1 && valid.length <= 14 ? ` The choices are ${listed(valid, "and", 14)}.` : "";
  return `Did you mean ${quoted(nearest)}?${all}`;
}
