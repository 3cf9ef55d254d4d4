import { Button, ProgressBar } from "@fluentui/react-components";
import { useEffect, useState } from "react";
import { relativeGap } from "../../src/model/solution";
import type { Progress } from "../../src/solver/context";
import { figure } from "./figures";
import { useStyles } from "./styles";

interface Props {
  readonly progress: Progress | undefined;
  readonly onStop: () => void;
}

/** How a solve is going, with the way to stop it. */
export function Solving({ progress, onStop }: Props) {
  const styles = useStyles();
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const started = Date.now();
    const timer = setInterval(() => setSeconds(Math.round((Date.now() - started) / 1000)), 1000);
    return () => clearInterval(timer);
  }, []);
  const best = progress?.best?.objective;
  const gap = progress && best !== undefined ? relativeGap(best, progress.bound) : NaN;
  return (
    <div className={styles.card}>
      <span className={styles.strong}>Solving…{seconds > 0 && ` ${seconds} s`}</span>
      <ProgressBar
        aria-label="Solving"
        thickness="large"
        value={Number.isFinite(gap) ? Math.max(0, 1 - gap) : undefined}
      />
      {best !== undefined && <p className={styles.text}>Best so far: {figure(best)}</p>}
      {progress && Number.isFinite(gap) && (
        <p className={styles.aside}>
          Gap {Number((gap * 100).toPrecision(2))}%: no plan can beat {figure(progress.bound)}.
        </p>
      )}
      <Button onClick={onStop}>{best === undefined ? "Stop" : "Stop and keep this plan"}</Button>
    </div>
  );
}
