// The compiler and the collector decide differently in each process, which moves a ratio by a fifth or
// more. So every figure is the median of several processes.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { ColumnTotal } from './columns.js';
import type { Growth } from './growth.js';
import type { Headline } from './headline.js';
import type { Speed } from './speed.js';
import { quantile } from './timing.js';

export const median = (values: readonly number[]): number => quantile(values, 0.5);

function inProcess<Figure>(args: readonly string[], alone = ''): Figure[] {
  const script = fileURLToPath(new URL('measure.js', import.meta.url));
  const env = { ...process.env, BENCH_ALONE: alone };
  return JSON.parse(execFileSync(process.execPath, [script, ...args], { encoding: 'utf8', env })) as Figure[];
}

export function repeat<Figure>(
  kind: 'speed' | 'growth' | 'columns',
  runs: number,
  ...args: string[]
): Figure[][] {
  return Array.from({ length: runs }, (_, run) => {
    console.error(`Measuring ${kind}: ${run + 1} of ${runs}`);
    return inProcess<Figure>([kind, ...args]);
  });
}

/** The two libraries' processes take turns. `names` are the workloads that `only` matches. */
export function repeatHeadline(pairs: number, only: string, names: readonly string[]): Headline[][] {
  return Array.from({ length: pairs }, (_, pair) => {
    console.error(`Measuring the headline: ${pair + 1} of ${pairs}`);
    const ours = inProcess<number>(['alone', only], 'exactmoney');
    const dinero = inProcess<number>(['alone', only], 'dinero.js');
    return names.map((name, at) => ({ name, ours: ours[at]!, dinero: dinero[at]! }));
  });
}

export function medianHeadlines(runs: readonly Headline[][]): Headline[] {
  return runs[0]!.map(({ name }, index) => {
    const of = (side: 'ours' | 'dinero'): number => median(runs.map((run) => run[index]![side]));
    return { name, ours: of('ours'), dinero: of('dinero') };
  });
}

/** Our median time, and each other side at its median ratio to ours. */
export function medianSpeeds(runs: readonly Speed[][]): Speed[] {
  return runs[0]!.map((first, index) => {
    const speeds = runs.map((run) => run[index]!);
    const ours = median(speeds.map((speed) => speed.ours));
    const time = (pick: (speed: Speed) => number): number =>
      ours * median(speeds.map((speed) => pick(speed) / speed.ours));
    const [variants, peers] = (['variants', 'peers'] as const).map((list) =>
      first[list].map(({ name }, at) => ({ name, time: time((speed) => speed[list][at]!.time) })),
    );
    return {
      ...first,
      ours,
      variants: variants!,
      peers: peers!,
      limit: first.limit && time((speed) => speed.limit!),
    };
  });
}

export function medianGrowths(runs: readonly Growth[][]): Growth[] {
  return runs[0]!.map((first, index) => {
    const times = runs.map((run) => run[index]!.times);
    const small = median(times.map(([time]) => time!));
    return { ...first, times: [small, small * median(times.map(([time, large]) => large! / time!))] };
  });
}

export function medianColumns(runs: readonly ColumnTotal[][]): ColumnTotal[] {
  return runs[0]!.map(({ name }, index) => {
    const of = (side: 'ours' | 'sum' | 'duckDb'): number => median(runs.map((run) => run[index]![side]));
    return { name, ours: of('ours'), sum: of('sum'), duckDb: of('duckDb') };
  });
}
