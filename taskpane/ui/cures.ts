/** The solver words its cures for a formula. In the pane the same things are done with buttons and fields. */
export function inPaneWords(message: string): string {
  return message
    .replace(/Recalculate to (try again|start it again)/, "Try again")
    .replace(/Allow more( time)?, as in (the option )?time=60\./, "Allow more seconds under More options.")
    .replace(
      /add the option undirected/i,
      (words) => `${words[0] === "A" ? "Tick" : "tick"} "Every link runs both ways"`,
    );
}
