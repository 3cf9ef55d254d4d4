// The child process's side: measures one item, and writes the result to the parent on a pipe of its own.

import { writeSync } from "node:fs";
import type { Answer, Item, Timed, Work } from "./item";
import { seeded } from "./random";

interface Request {
  /** Without a name, the items are listed. */
  readonly name?: string;
  readonly seed: number;
  readonly rounds: number;
  readonly cpu: boolean;
}

/** The compiler needs this many runs to settle on code that is called once in each. Slow items get one. */
const WARM_UPS = 4;

export async function main(items: readonly Item[]): Promise<void> {
  const request = JSON.parse(process.argv[2]) as Request;
  const item = items.find(({ name }) => name === request.name);
  const failed = (error: Error) => ({ failure: error.message });
  const result = item ? await measure(item, request).catch(failed) : { names: items.map(({ name }) => name) };
  writeSync(3, JSON.stringify(result));
}

async function measure(item: Item, { seed, rounds, cpu }: Request) {
  const peers = (item.peers ?? []).map((peer) => ({ ...peer, missing: peer.missing?.(), times: [] as number[] }));
  const warmUps = item.rounds === undefined ? WARM_UPS : 1;
  const seeds = Array.from({ length: warmUps + Math.min(rounds, item.rounds ?? rounds) }, (_, round) => seed + round);
  const secondsOf = (run: Timed) => (cpu ? run.cpuSeconds : run.seconds);
  // Our rounds come first. Starting a peer's process forks this one, after which every page that we touch faults anew.
  const ours: Timed[] = [];
  let megabytes = 0;
  for (const own of seeds) {
    ours.push(await timed(item.ours, await item.make(seeded(own))));
    megabytes ||= process.resourceUsage().maxRSS / 1024;
  }
  const times = ours.slice(warmUps).map(secondsOf);
  for (const peer of peers.filter(({ missing }) => !missing)) {
    for (const [round, own] of seeds.entries()) {
      const theirs = await timed(peer.run, await item.make(seeded(own)));
      if (!agree(ours[round].answer, theirs.answer, item.tolerance ?? 1e-9)) {
        throw new Error(`in round ${round} we found ${ours[round].answer}, and ${peer.name} found ${theirs.answer}`);
      }
      if (round >= warmUps) peer.times.push(secondsOf(theirs));
    }
  }
  return {
    seconds: median(times),
    megabytes,
    mostMegabytes: item.mostMegabytes,
    peers: peers.map(({ name, target, missing, times: theirs }) => {
      return {
        name,
        target,
        missing,
        seconds: median(theirs),
        ratio: median(theirs.map((time, k) => times[k] / time)),
      };
    }),
  };
}

async function timed(work: Work<unknown>, input: unknown): Promise<Timed> {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  const result = await work(input);
  const seconds = (performance.now() - start) / 1000;
  const { user, system } = process.cpuUsage(usage);
  return typeof result === "object" && "answer" in result
    ? result
    : { answer: result, seconds, cpuSeconds: (user + system) / 1e6 };
}

function agree(ours: Answer, theirs: Answer, tolerance: number): boolean {
  const [a, b] = [[ours].flat(), [theirs].flat()];
  return (
    a.length === b.length && a.every((value, k) => Math.abs(value - b[k]) <= tolerance * Math.max(1, Math.abs(b[k])))
  );
}

function median(values: readonly number[]): number {
  const sorted = [...values].sort((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
