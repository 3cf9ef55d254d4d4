// A network with its flow, cut, path or tree marked.
import { useMemo } from "react";
import type { GraphView, ViewArc, ViewNode } from "../../src/cells/report/network/views";
import { counted } from "../../src/model/wording";
import { arcName } from "../results/graphs";
import { briefFigure, figure } from "../ui/figures";
import {
  arrowhead,
  between,
  Canvas,
  type Drawn,
  INK,
  Lettering,
  pathThrough,
  type Point,
  shortened,
  textWidth,
  usePalette,
} from "./canvas";
import { LabelRoom } from "./labels";
import { stateOf } from "./lanes";
import { fitted, layOutByForces, layOutInLayers } from "./network-layout";

/** A network with more arcs than this shows only those in use. */
const MOST_WITH_UNUSED = 30;
/** With more than this in use, nodes are dots and figures are left to the table. */
const MOST_LETTERED = 36;
/** Laying out more than this would hold the pane up. */
const MOST_DRAWN = 400;

const WIDEST_NAME = 84;

const USED = { path: "The way", tree: "Chosen" } as Partial<Record<GraphView["kind"], string>>;
const FIGURES = {
  flow: "Figures are amounts sent, out of any capacity.",
  maxflow: "Figures are flow out of capacity. Shaded places still have room to receive more.",
  path: "Under each place is its distance from the start.",
} as Partial<Record<GraphView["kind"], string>>;

type Palette = ReturnType<typeof usePalette>;

interface Props {
  readonly view: GraphView;
  /** What the arcs that stand out are, if not a bottleneck. */
  readonly emphasis?: string;
}

export function Network({ view, emphasis }: Props) {
  const palette = usePalette();
  const { arcs, nodes, isLettered, draw } = useMemo(() => prepare(view), [view]);
  const { kind, counts } = view;
  const used = arcs.filter((arc) => arc.used).length;
  const omission =
    used < counts.usedArcs
      ? `${figure(used)} of the ${figure(counts.usedArcs)} links in use are shown.`
      : "Only the links in use are shown.";
  if (nodes.length === 0) return null;
  return (
    <Canvas
      label={`A network of ${counted(counts.nodes, "place")} with ${counted(counts.usedArcs, "link")} in use, as listed in the table`}
      entries={[
        used > 0 && { label: USED[kind] ?? "In use", colour: palette.plan },
        arcs.some(({ bottleneck }) => bottleneck) && {
          label: emphasis ?? "Bottleneck",
          colour: palette.alert,
          shape: "dashes",
        },
        arcs.some((arc) => !arc.used && !arc.bottleneck) && { label: "Not used", colour: INK.idle },
      ]}
      caption={[counts.arcs > MOST_WITH_UNUSED && omission, isLettered && !emphasis && FIGURES[kind]]
        .filter(Boolean)
        .join(" ")}
      draw={(width) => draw(width, palette)}
    />
  );
}

/** The layout, which depends on neither the width nor the theme. */
function prepare(view: GraphView) {
  const isWhole = view.counts.arcs <= MOST_WITH_UNUSED;
  const arcs = view.arcs
    .filter(({ used, bottleneck, from, to }) => from !== to && (isWhole || used || bottleneck))
    .slice(0, MOST_DRAWN);
  const joined = new Set(arcs.flatMap(({ from, to }) => [from, to]));
  const nodes = view.nodes.flatMap((_, node) =>
    joined.has(node) || (isWhole && view.nodes.length <= MOST_LETTERED) ? node : [],
  );
  const isLettered = arcs.length <= MOST_LETTERED;
  return { arcs, nodes, isLettered, draw: (isLettered ? lettered : dotted)(view, nodes, arcs) };
}

function arcText({ used, flow = 0, capacity, cost = 0 }: ViewArc, kind: GraphView["kind"]): string {
  if (kind !== "flow" && kind !== "maxflow") return briefFigure(cost);
  if (kind === "flow" && !used) return "";
  return briefFigure(flow) + (capacity === undefined ? "" : `/${briefFigure(capacity)}`);
}

function nodeText(node: ViewNode, kind: GraphView["kind"]): string {
  if (node.distance !== undefined) return briefFigure(node.distance);
  if (kind === "maxflow") return node.role ? { source: "start", sink: "end" }[node.role] : "";
  return stateOf(node, kind);
}

function strokeOf({ used, bottleneck }: ViewArc, palette: Palette) {
  return {
    stroke: bottleneck ? palette.alert : used ? palette.plan : INK.idle,
    strokeDasharray: bottleneck ? "6 3" : undefined,
  };
}

function lettered(view: GraphView, nodes: readonly number[], arcs: readonly ViewArc[]) {
  const { kind } = view;
  const boxes = new Map(
    nodes.map((node) => {
      const [name, state] = [shortened(view.nodes[node].name, WIDEST_NAME), nodeText(view.nodes[node], kind)];
      return [
        node,
        { name, state, width: Math.max(14, textWidth(name), textWidth(state)) + 14, height: state ? 34 : 24 },
      ];
    }),
  );
  const ends = arcs.map((arc) => (view.directed ? arc : orientedAway(view, arc)));
  const layers = layOutInLayers(
    boxes,
    ends.map((arc, index) => ({ ...arc, labelWidth: textWidth(arcText(arcs[index], kind)) })),
  );
  const largest = Math.max(...arcs.map(({ flow = 0 }) => flow));
  return (_: number, palette: Palette): Drawn => {
    const links = arcs.map((arc, index) => {
      const { points, label } = layers.routes[index];
      const isMarked = arc.used || arc.bottleneck;
      const width = !isMarked ? 1 : largest > 0 ? 1.5 + (2.5 * (arc.flow ?? 0)) / largest : 3;
      const { stroke, strokeDasharray } = strokeOf(arc, palette);
      const hasHead = view.directed || (arc.used && kind !== "tree");
      const route = ends[index].from === arc.from ? points : [...points].reverse();
      return (
        <g key={index}>
          <title>{arcName(view, arc)}</title>
          <path
            d={curveThrough(route, hasHead ? 3 + width : 0)}
            fill="none"
            strokeWidth={width}
            {...{ stroke, strokeDasharray }}
          />
          {hasHead && (
            <path d={arrowhead(route[route.length - 2], route[route.length - 1], 6 + 1.3 * width)} fill={stroke} />
          )}
          <Lettering
            {...label}
            textAnchor="middle"
            strokeWidth={6}
            fontWeight={isMarked ? 600 : 400}
            fill={isMarked ? stroke : INK.quiet}
          >
            {arcText(arc, kind)}
          </Lettering>
        </g>
      );
    });
    const places = [...boxes].map(([index, { name, state, width, height }]) => {
      const [node, { x, y }] = [view.nodes[index], layers.centres.get(index) as Point];
      const isShort = (node.unmet ?? 0) > 0;
      const box = { x: x - width / 2, y: y - height / 2, width, height, rx: 7 };
      return (
        <g key={`node${index}`} textAnchor="middle">
          <title>{node.name}</title>
          <rect {...box} fill={INK.paper} />
          <rect
            {...box}
            fill={palette.plan}
            fillOpacity={node.marked ? 0.14 : 0}
            stroke={isShort ? palette.alert : node.role || node.marked ? palette.plan : INK.quiet}
            strokeWidth={node.role ? 2 : 1}
          />
          <Lettering x={x} y={state ? y - 6.5 : y} stroke="none" fontWeight={600}>
            {name}
          </Lettering>
          <Lettering x={x} y={y + 7} stroke="none" fill={isShort ? palette.alert : INK.quiet}>
            {state}
          </Lettering>
        </g>
      );
    });
    return { width: layers.width, height: layers.height, content: [links, places] };
  };
}

/** An edge has no direction of its own, so it is laid out leading away from the start, which then stands at the top. */
function orientedAway({ nodes }: GraphView, { from, to }: ViewArc) {
  const [a, b] = [nodes[from].distance, nodes[to].distance];
  return a !== undefined && b !== undefined && a > b ? { from: to, to: from } : { from, to };
}

/** Rounds the corners, and ends `short` of the last point to leave room for an arrowhead. */
function curveThrough(points: readonly Point[], short: number): string {
  const [before, last] = points.slice(-2);
  const end = between(last, before, short / (Math.hypot(last.x - before.x, last.y - before.y) || 1));
  const bends = points.slice(1, -1).map((bend, k) => {
    const [entry, exit] = [between(bend, points[k], 0.4), between(bend, points[k + 2], 0.4)];
    return `L${entry.x} ${entry.y}Q${bend.x} ${bend.y} ${exit.x} ${exit.y}`;
  });
  return `${pathThrough([points[0]])}${bends.join("")}L${end.x} ${end.y}`;
}

function dotted(view: GraphView, nodes: readonly number[], arcs: readonly ViewArc[]) {
  const bodies = layOutByForces(nodes, arcs);
  return (width: number, palette: Palette): Drawn => {
    const { points, height } = fitted(bodies, { width, height: width * 1.2 }, { x: 14, y: 18 });
    const places = new Map(nodes.map((node, index) => [node, points[index]]));
    const room = new LabelRoom({ left: 0, top: 0, right: width, bottom: height });
    const isFew = nodes.filter((node) => view.nodes[node].role).length <= 12;
    const links = arcs.map((arc, index) => (
      <path
        key={index}
        d={pathThrough([arc.from, arc.to].map((node) => places.get(node) as Point))}
        strokeWidth={arc.bottleneck ? 2.5 : 1.3}
        {...strokeOf(arc, palette)}
      />
    ));
    const dots = nodes.map((node, index) => {
      const { name, role } = view.nodes[node];
      return (
        <circle
          key={`node${node}`}
          cx={points[index].x}
          cy={points[index].y}
          r={role && isFew ? 4.5 : 2.5}
          fill={role ? INK.text : INK.paper}
          stroke={INK.text}
        >
          <title>{name}</title>
        </circle>
      );
    });
    const names = nodes.map((node, index) => {
      const text = shortened(view.nodes[node].name, WIDEST_NAME);
      const spot = isFew && view.nodes[node].role && room.around(text, points[index], { x: width / 2, y: height / 2 });
      return (
        spot && (
          <Lettering key={`name${node}`} {...spot} textAnchor="middle" fontWeight={600}>
            {text}
          </Lettering>
        )
      );
    });
    return { height, content: [links, dots, names] };
  };
}
