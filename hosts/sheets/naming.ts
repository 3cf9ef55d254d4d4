/** A function's declaration cannot hold a period, so `LP.SOLVE` is `LP_SOLVE`. */
export function sheetsName(name: string): string {
  return name.replace(/\./g, "_");
}

/** The script's one entry for the sidebar. */
export const SERVER_FUNCTION = "sheetplexServe";
