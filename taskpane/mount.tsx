import { createRoot } from "react-dom/client";
import { type PaneServices, ServicesContext } from "./services";
import { Pane } from "./shell/pane";

/** Shows the pane in an element that is at least 300 px wide and has a height. Returns a way to remove it. */
export function mountPane(element: HTMLElement, services: PaneServices): () => void {
  const root = createRoot(element);
  root.render(
    <ServicesContext.Provider value={services}>
      <Pane />
    </ServicesContext.Provider>,
  );
  return () => root.unmount();
}
