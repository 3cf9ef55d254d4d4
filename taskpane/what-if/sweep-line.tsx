// An output as one input moves, with the stretches in which the plan changes or there is none.
import { titleOf } from "../../functions/what-if/study";
import type { Sweep } from "../../functions/what-if/sweep";
import { Axes, plotOf, spanOf } from "../diagrams/axes";
import { Canvas, INK, Lettering, pathThrough, usePalette } from "../diagrams/canvas";
import { shortened } from "../diagrams/names";
import { cellText } from "../ui/figures";
import { briefValue, hasNoPlan, isQualified, labelledPlaces, qualifiedLabel, type Series } from "./series";

const HEIGHT = 210;
const MOST_DOTS = 41;
const LABEL_WIDTH = 52;

export function SweepLine({ found, series }: { readonly found: Sweep; readonly series: Series }) {
  const { plan, alert, others } = usePalette();
  const { points, description } = found;
  const [[values], [input]] = [found.values, description.inputs];
  const isNumeric = values.every((value) => typeof value === "number");
  const xs = values.map((value, k) => (isNumeric ? (value as number) : k));
  const heights = points.map(series.at);
  const known = heights.filter((height) => height !== undefined);
  const stepsWith = (shift: string) => points.flatMap(({ shifts }, k) => (shifts[0] === shift ? [k] : []));
  const [same, moving, turning] = ["same", "amounts", "choices"].map(stepsWith);
  const [tints, now] = [{ turning: `${others[0]}38`, none: `${alert}2e` }, isNumeric ? input.value : undefined];

  const draw = (width: number) => {
    const room = (xs[xs.length - 1] - xs[0] || Math.abs(xs[0]) || 1) * (isNumeric ? 0.03 : 0.5 / xs.length);
    const across = [xs[0] - room, xs[xs.length - 1] + room] as const;
    const plot = plotOf(width, HEIGHT, across, spanOf(known.length > 0 ? known : [0], 0.12), {
      x: titleOf(input),
      y: series.title,
    });
    const { x, y, top, bottom, left, right } = plot;
    const band = (from: number, to: number) => `M${x(from)} ${top}H${x(to)}V${bottom}H${x(from)}Z`;
    const around = (k: number) =>
      band(k > 0 ? (xs[k - 1] + xs[k]) / 2 : across[0], k + 1 < xs.length ? (xs[k] + xs[k + 1]) / 2 : across[1]);
    // Steps that follow each other are joined, so that dashes run on however short the steps are.
    const lineOf = (steps: readonly number[]) =>
      steps
        .filter((k) => heights[k - 1] !== undefined && heights[k] !== undefined)
        .map((k, i, drawn) => {
          const path = pathThrough([k - 1, k].map((end) => ({ x: x(xs[end]), y: y(heights[end] ?? 0) })));
          return drawn[i - 1] === k - 1 ? path.slice(path.indexOf("L")) : path;
        })
        .join("");
    const ticks = isNumeric
      ? undefined
      : labelledPlaces(xs.length, right - left, LABEL_WIDTH).map((at) => ({
          at,
          text: shortened(briefValue(values[at]), LABEL_WIDTH - 4),
        }));
    const isLone = (k: number) => heights[k - 1] === undefined && heights[k + 1] === undefined;
    const content = (
      <>
        <path d={turning.map((k) => band(xs[k - 1], xs[k])).join("")} fill={tints.turning} />
        <path d={points.map((point, k) => (hasNoPlan(point) ? around(k) : "")).join("")} fill={tints.none} />
        <Axes plot={plot} ticks={ticks} />
        {typeof now === "number" && now >= across[0] && now <= across[1] && (
          <>
            <path d={`M${x(now)} ${top + 12}V${bottom}`} stroke={INK.quiet} strokeDasharray="1 3" />
            <Lettering
              x={Math.min(Math.max(x(now), left + 14), right - 4)}
              y={top + 4}
              textAnchor="middle"
              fill={INK.quiet}
            >
              Now
            </Lettering>
          </>
        )}
        <g fill="none" stroke={plan} strokeWidth={2.5} strokeLinejoin="round">
          <path d={lineOf(same)} />
          <path d={lineOf([...moving, ...turning].sort((a, b) => a - b))} strokeDasharray="4 3" />
        </g>
        {points.map((point, k) => {
          const height = heights[k];
          if (hasNoPlan(point))
            return (
              xs.length <= MOST_DOTS && (
                <path key={k} d={`M${x(xs[k]) - 3} ${bottom - 11}l6 6m0 -6l-6 6`} stroke={alert} strokeWidth={1.5} />
              )
            );
          return (
            height !== undefined &&
            (xs.length <= MOST_DOTS || isQualified(point) || isLone(k)) && (
              <circle
                key={k}
                cx={x(xs[k])}
                cy={y(height)}
                r={isQualified(point) ? 4 : 3}
                fill={isQualified(point) ? alert : plan}
              >
                <title>{`${cellText(values[k])}: ${cellText(height)}`}</title>
              </circle>
            )
          );
        })}
      </>
    );
    return { height: HEIGHT, content };
  };
  return (
    <Canvas
      label={`${series.title} as ${titleOf(input)} moves. The table below has the figures.`}
      entries={[
        same.length > 0 && { label: "Same plan", colour: plan },
        moving.length + turning.length > 0 && { label: "The plan changes", colour: plan, shape: "dashes" },
        turning.length > 0 && { label: "Something starts or stops", colour: tints.turning, shape: "block" },
        points.some(isQualified) && { label: qualifiedLabel(points), colour: alert, shape: "dot" },
        points.some(hasNoPlan) && { label: "No plan", colour: tints.none, shape: "block" },
      ]}
      draw={draw}
    />
  );
}
