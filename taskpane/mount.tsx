import { createRoot } from "react-dom/client";
import { CATALOGUE } from "../functions/catalogue";
import type { SolverClient } from "../functions/worker/client";
import type { Spreadsheet } from "./spreadsheet";

/** What a host lends the pane. */
export interface PaneServices {
  readonly spreadsheet: Spreadsheet;
  /** The pane's own worker, so that its solves and the sheet's formulas never wait for each other. */
  readonly solver: SolverClient;
}

/** Shows the pane in an element that is at least 300 px wide and has a height. Returns a way to remove it. */
export function mountPane(element: HTMLElement, { spreadsheet }: PaneServices): () => void {
  const root = createRoot(element);
  root.render(
    <dl>
      {CATALOGUE.functions.map(({ name, help }) => (
        <div key={name}>
          <dt>{spreadsheet.spell(name)}</dt>
          <dd>{help}</dd>
        </div>
      ))}
    </dl>,
  );
  return () => root.unmount();
}
