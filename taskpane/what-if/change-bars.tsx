// Changes from a base, as bars that go left and right from it. With two to a row it is a tornado chart.
import { scaleLinear } from "d3-scale";
import type { End } from "../../functions/what-if/tornado";
import { Canvas, INK, type KeyEntry, Lettering, usePalette } from "../diagrams/canvas";
import { shortened, textWidth } from "../diagrams/names";
import { briefFigure, figure } from "../ui/figures";

export interface BarRow {
  readonly name: string;
  readonly ends: readonly End[];
}

interface Props {
  readonly label: string;
  readonly rows: readonly BarRow[];
  /** What each of a row's bars is, where it has several. */
  readonly kinds?: readonly string[];
  /** What the line that the bars start from stands for. */
  readonly baseText: string;
  /** The statuses that are written beside a bar. */
  readonly flags?: readonly End["status"][];
}

const MOST_ROWS = 15;
const [HEAD, NAME, BAR, GAP] = [18, 15, 13, 6];

export function ChangeBars({ label, rows: all, kinds = [], baseText, flags = ["Shortage", "Feasible"] }: Props) {
  const { nth, alert } = usePalette();
  const rows = all.slice(0, MOST_ROWS);
  const ends = rows.flatMap((row) => row.ends);
  const textOf = ({ change, status }: End) => {
    if (change === undefined) return `No plan: ${status}`;
    return `${change > 0 ? "+" : ""}${briefFigure(change)}${flags.includes(status) ? `, ${status}` : ""}`;
  };
  const draw = (width: number) => {
    const changes = ends.map(({ change }) => change ?? 0);
    // Each side keeps room for the figures at the ends of its bars.
    const roomFor = (isOnSide: (change: number) => boolean) =>
      Math.min(
        width / 2 - 20,
        Math.max(0, ...ends.map((end, k) => (isOnSide(changes[k]) ? textWidth(textOf(end)) + 6 : 0))),
      );
    const [least, most] = [Math.min(0, ...changes), Math.max(0, ...changes)];
    const x = scaleLinear(
      [least, most > least ? most : 1],
      [roomFor((change) => change < 0) + 1, width - roomFor((change) => change >= 0) - 1],
    );
    const pitch = NAME + BAR * (kinds.length || 1) + GAP;
    const half = Math.min(width, textWidth(baseText)) / 2;
    const content = (
      <>
        <Lettering x={Math.min(Math.max(x(0), half), width - half)} y={7} textAnchor="middle" fill={INK.quiet}>
          {baseText}
        </Lettering>
        {rows.map(({ name, ends: own }, r) => {
          const top = HEAD + r * pitch + NAME;
          return (
            <g key={r}>
              <Lettering x={0} y={top - NAME / 2 - 1} fontWeight={600}>
                {shortened(name, width - 10)}
              </Lettering>
              {own.map((end, k) => {
                const [tip, isLeft] = [x(end.change ?? 0), (end.change ?? 0) < 0];
                const isOdd = end.change === undefined || flags.includes(end.status);
                return (
                  <g key={k}>
                    <rect
                      x={Math.min(tip, x(0))}
                      y={top + k * BAR + 1}
                      width={Math.abs(tip - x(0))}
                      height={BAR - 2}
                      fill={nth(k)}
                    />
                    <Lettering
                      x={tip + (isLeft ? -4 : 5)}
                      y={top + (k + 0.5) * BAR}
                      textAnchor={isLeft ? "end" : "start"}
                      fill={isOdd ? alert : INK.quiet}
                    >
                      {textOf(end)}
                    </Lettering>
                  </g>
                );
              })}
              <path d={`M${x(0)} ${top - 1}v${own.length * BAR + 2}`} stroke={INK.text} />
            </g>
          );
        })}
      </>
    );
    return { height: HEAD + rows.length * pitch, content };
  };
  const said = rows.map(({ name, ends: own }) => `${name}: ${own.map(textOf).join(" and ")}`);
  return (
    <Canvas
      label={`${label}. ${said.join("; ")}`}
      entries={kinds.map((kind, k): KeyEntry => ({ label: kind, colour: nth(k), shape: "block" }))}
      caption={all.length > rows.length ? `These are the first ${rows.length} of ${figure(all.length)}.` : undefined}
      draw={draw}
    />
  );
}
