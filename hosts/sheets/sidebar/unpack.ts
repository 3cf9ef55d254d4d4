/** One of the files that the build put into the sidebar's page, gzipped and in base 64. */
export function unpack(id: "pane-script" | "solver-script" | "highs-wasm"): Response {
  const bytes = Uint8Array.from(atob(document.getElementById(id)?.textContent ?? ""), (byte) => byte.charCodeAt(0));
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip")));
}
