// The only script that the page holds as text. HtmlService rewrites what it takes for comments in a page's scripts,
// so the pane travels packed, out of its reach.
import { unpack } from "./unpack";

async function load(): Promise<void> {
  const text = await unpack("pane-script").text();
  document.head.append(Object.assign(document.createElement("script"), { text }));
}

load().catch((error: unknown) => {
  document.body.textContent = "The sidebar could not start (" + String(error) + "). Update the browser and try again.";
});
