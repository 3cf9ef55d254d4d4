import { lazy } from "react";
import type { Plane } from "../../functions/table/linear/view";
import type { GraphView, KnapsackView, ScheduleView } from "../../src/cells/report/network/views";
import type { Sense } from "../../src/model/status";
import { Deferred } from "../ui/deferred";

/** What to draw, as data. The code that draws it loads on first use. */
export type Picture =
  | { readonly kind: "lanes" | "network" | "tour"; readonly view: GraphView }
  | { readonly kind: "load"; readonly view: KnapsackView }
  | { readonly kind: "schedule"; readonly view: ScheduleView }
  | RegionPicture;

export interface RegionPicture {
  readonly kind: "region";
  readonly plane: Plane;
  readonly sense: Sense;
  /** The point to mark, through which the objective's line runs. */
  readonly plan?: readonly number[];
  /** What that point is called. */
  readonly marker?: string;
  /** The points that a method has passed through. */
  readonly trail?: readonly (readonly number[])[];
}

const Drawing = lazy(() => import(/* webpackChunkName: "diagrams" */ "./drawing"));

export function Diagram({ picture }: { readonly picture: Picture }) {
  return (
    <Deferred>
      <Drawing picture={picture} />
    </Deferred>
  );
}
