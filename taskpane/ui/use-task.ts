import { type DependencyList, useCallback, useEffect, useRef, useState } from "react";
import type { JobControls } from "../../functions/worker/client";
import { causeOf, SheetplexError } from "../../src/model/errors";
import type { CellPosition, Cure } from "../../src/model/message";
import type { Progress } from "../../src/solver/context";

export interface Failure {
  readonly message: string;
  readonly cell?: CellPosition;
  readonly cures?: readonly Cure[];
}

interface TaskState<Result> {
  readonly isRunning: boolean;
  readonly progress?: Progress;
  readonly result?: Result;
  readonly failure?: Failure;
}

export type Work<Result> = (controls: JobControls) => Promise<Result>;

export interface Task<Result> extends TaskState<Result> {
  /** Abandons whatever this task was doing. */
  readonly start: (work: Work<Result>) => void;
  /** Asks a search for its best plan so far. */
  readonly stop: () => void;
  readonly reset: () => void;
}

const IDLE = { isRunning: false };

/** One piece of asynchronous work at a time. Only the latest is heard from, and none outlives its component. */
export function useTask<Result>(): Task<Result> {
  const [state, setState] = useState<TaskState<Result>>(IDLE);
  const current = useRef<{ cancel: AbortController; stop: AbortController }>();
  useEffect(() => () => current.current?.cancel.abort(), []);

  const reset = useCallback(() => {
    current.current?.cancel.abort();
    setState(IDLE);
  }, []);
  const start = useCallback((work: Work<Result>) => {
    current.current?.cancel.abort();
    const { cancel, stop } = (current.current = { cancel: new AbortController(), stop: new AbortController() });
    const report = (next: TaskState<Result>) => void (cancel.signal.aborted || setState(next));
    report({ isRunning: true });
    const onProgress = (progress: Progress) => report({ isRunning: true, progress });
    work({ signal: cancel.signal, stop: stop.signal, onProgress }).then(
      (result) => report({ ...IDLE, result }),
      (error: unknown) => report({ ...IDLE, failure: failureOf(error) }),
    );
  }, []);
  const stop = useCallback(() => current.current?.stop.abort(), []);
  return { ...state, start, stop, reset };
}

/** A task that starts by itself, and again whenever one of `inputs` changes. ESLint checks that list where it is given. */
export function useTaskFor<Result>(work: Work<Result>, inputs: DependencyList): Task<Result> {
  const task = useTask<Result>();
  // eslint-disable-next-line react-hooks/exhaustive-deps
  useEffect(() => task.start(work), inputs);
  return task;
}

export function failureOf(error: unknown): Failure {
  if (!(error instanceof SheetplexError)) return { message: causeOf(error) };
  const { text, cell, cures } = error.detail;
  return { message: text, cell, cures };
}
