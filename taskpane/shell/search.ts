import { CATALOGUE, type FunctionInfo } from "../../functions/catalogue";

/** The functions that mention every word of a query: those named by it first, then those that it describes. */
export function searchFunctions(query: string): FunctionInfo[] {
  const words = query
    .toLowerCase()
    .replace(/_/g, ".")
    .split(/[\s=(]+/)
    .filter(Boolean);
  const rankOf = ({ name, help, group, example, parameters, parts, options }: FunctionInfo) => {
    const summary = `${name} ${help} ${group} ${example.title}`;
    const details = [...parameters, ...parts, ...options].map((item) => `${item.name} ${item.help}`).join(" ");
    const texts = [name, summary, `${summary} ${details}`].map((text) => text.toLowerCase());
    return texts.findIndex((text) => words.every((word) => text.includes(word)));
  };
  return CATALOGUE.functions
    .map((info) => ({ info, rank: rankOf(info) }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank)
    .map(({ info }) => info);
}
