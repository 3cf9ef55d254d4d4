// What the headers of an arc list mean.

import { nameKey } from "../names";

export type Measure = "cost" | "capacity" | "minimum";
export type Field = "from" | "to" | Measure;

const words = (text: string) => new RegExp(`^(${text.split(" ").join("|")})s?$`);

const FROM = words("from origin orig source src start tail sender departure von de desde da van");
const TO = words("to destination dest dst target sink end finish head receiver arrival nach à vers hasta naar");
/** What may stand beside those, as in `From city`. */
const PLACE = words("node city town place point location site station vertex airport port id no name code the");
const LOWER = words("minimum min lower lb least floor mindestmenge");
const LIMIT = words("capacity capacitie cap limit bound kapazität capacité capacidad");
const UPPER = words("maximum max upper ub most bandwidth throughput");
const COST = words(
  "cost length distance dist weight time duration price fare toll rate freight km kilometre kilometer mile mileage " +
    "metre meter minute hour hr day second delay latency kosten länge entfernung zeit coût longueur coste costo distancia",
);

/** A header's words, without the units that follow in brackets. */
export function headerWords(header: string): string[] {
  const key = nameKey(header.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"));
  const split = (text: string) => text.split(/[^\p{L}]+/u).filter(Boolean);
  const outside = split(key.split(/[([]/)[0]);
  return outside.length > 0 ? outside : split(key);
}

/** The field that a header names, if it is one of the usual names. */
export function fieldOf(header: string): Field | undefined {
  const all = headerWords(header);
  const own = all.filter((word) => !PLACE.test(word));
  if (own.length === 1 && FROM.test(own[0])) return "from";
  if (own.length === 1 && TO.test(own[0])) return "to";
  // A sheet made for Solver multiplies each cost by its flow in such a column.
  if (all[0] === "total") return undefined;
  if (all.some((word) => LIMIT.test(word))) return all.some((word) => LOWER.test(word)) ? "minimum" : "capacity";
  const first = all.find((word) => LOWER.test(word) || UPPER.test(word) || COST.test(word));
  if (first === undefined) return undefined;
  if (COST.test(first)) return "cost";
  // `Min time` and `Max load per day` each mix two kinds of word.
  if (COST.test(all[all.indexOf(first) + 1] ?? "") && !all.includes("weight")) return "cost";
  return LOWER.test(first) ? "minimum" : "capacity";
}
