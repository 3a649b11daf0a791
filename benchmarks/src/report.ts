import { cpus } from 'node:os';
import { markdownTable } from 'markdown-table';
import type { ColumnTotal } from './columns.js';
import type { Growth } from './growth.js';
import type { Headline } from './headline.js';
import type { Speed, Timing } from './speed.js';

const count = (value: number): string =>
  value.toLocaleString('en-US', { maximumFractionDigits: value < 10 ? 1 : 0 });
export const times = (ratio: number): string => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
const range = (ratios: readonly number[]): string =>
  `${times(Math.min(...ratios))} to ${times(Math.max(...ratios))}`;
const table = (rows: string[][]): string =>
  markdownTable(rows, { align: rows[0]!.map((_, index) => (index ? 'r' : 'l')) });

export const fastestOf = ({ peers }: Speed): Timing =>
  peers.reduce((best, peer) => (peer.time < best.time ? peer : best));

export function machine(): string {
  return `Measured on Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}.`;
}

function meanOf(headlines: readonly Headline[]): number {
  return (
    headlines.reduce((product, { ours, dinero }) => (product * dinero) / ours, 1) ** (1 / headlines.length)
  );
}

export function headlineReport(headlines: readonly Headline[], runs: readonly Headline[][]): string {
  const rows = headlines.map(({ name, ours, dinero }) => [
    name,
    count(ours),
    count(dinero),
    times(dinero / ours),
  ]);
  const figures = table([['Workload', 'exactmoney, ns', 'Dinero.js, ns', 'Times as fast'], ...rows]);
  if (headlines.length < 2) return figures;
  const spread = `The ${runs.length} pairs of processes gave ${range(runs.map(meanOf))}.`;
  return `${figures}\n\nThe geometric mean is **${times(meanOf(headlines))} Dinero.js**. ${spread}`;
}

/** A table under its caption, or nothing when it has no rows. */
const captioned = (caption: string, head: string[], rows: string[][]): string[] =>
  rows.length > 0 ? [caption, table([head, ...rows])] : [];

function detail(
  caption: string,
  speeds: readonly Speed[],
  list: 'peers' | 'variants',
  cell: (time: number, speed: Speed) => string,
): string[] {
  const names = [...new Set(speeds.flatMap((speed) => speed[list].map(({ name }) => name)))];
  const rows = speeds
    .filter((speed) => speed[list].length > 0)
    .map((speed) => [
      speed.name,
      ...names.map((name) => {
        const timing = speed[list].find((each) => each.name === name);
        return timing ? cell(timing.time, speed) : '';
      }),
    ]);
  return captioned(caption, ['Workload', ...names], rows);
}

export function slowerReport(speeds: readonly Speed[]): string {
  const lines = speeds.flatMap(({ name, ours, peers }) => {
    const faster = peers.filter(({ time }) => time < ours).toSorted((a, b) => a.time - b.time);
    return faster.length > 0
      ? `- ${name}: ${faster.map((peer) => `${times(peer.time / ours)} ${peer.name}`).join(', ')}`
      : [];
  });
  return lines.length > 0
    ? `**exactmoney is slower than a peer** on ${lines.length} of ${speeds.length} workloads:\n\n${lines.join('\n')}`
    : 'No peer is faster on any of these workloads.';
}

export function speedReport(speeds: readonly Speed[]): string {
  const main = speeds.filter(({ standIn, peers }) => !standIn && peers.length > 0);
  const summary = main.map((speed) => {
    const fastest = fastestOf(speed);
    return [
      speed.name,
      count(speed.ours),
      speed.limit === undefined ? '' : count(speed.limit),
      `${times(fastest.time / speed.ours)} ${fastest.name}`,
    ];
  });
  const standIns = speeds
    .filter(({ standIn }) => standIn)
    .map((speed) => {
      const { name, time } = fastestOf(speed);
      return [speed.name, count(speed.ours), count(time), `${times(time / speed.ours)} ${name}`];
    });
  return [
    ...captioned(
      "A ratio is our speed over the peer's, so below 1× ours is the slower.",
      ['Workload', 'exactmoney, ns', 'Bare, ns', 'Against the fastest peer'],
      summary,
    ),
    ...captioned(
      'Where exactmoney stands in for one library:',
      ['Workload', 'exactmoney, ns', 'The peer, ns', 'Against the peer'],
      standIns,
    ),
    slowerReport(speeds),
    ...detail('Against each peer:', main, 'peers', (time, { ours }) => times(time / ours)),
    ...detail('exactmoney in other ways, in nanoseconds:', speeds, 'variants', count),
  ].join('\n\n');
}

/** A line for each compat entry, with the least and the most of its workloads. */
export function compatSummary(speeds: readonly Speed[]): string {
  const entryOf = ({ name }: Speed): string | undefined => /^compat\/[^:]+/.exec(name)?.[0];
  return [...new Set(speeds.flatMap((speed) => entryOf(speed) ?? []))]
    .map((entry) => {
      const own = speeds.filter((speed) => entryOf(speed) === entry);
      const ratios = own.map((speed) => fastestOf(speed).time / speed.ours);
      return `- \`${entry}\` has ${range(ratios)} the speed of ${fastestOf(own[0]!).name}, over ${own.length} workloads.`;
    })
    .join('\n');
}

export function columnsSummary(totals: readonly ColumnTotal[]): string {
  return totals
    .map(
      ({ name, ours, sum, duckDb }) =>
        `- ${name}: ${count(ours)} ns a row, which is ${times(sum)} the speed of \`sum()\` and ${times(duckDb)} that of DuckDB on one thread.`,
    )
    .join('\n');
}

export function growthSummary(growths: readonly Growth[]): string {
  const ratios = growths.map(({ times: [small, large] }) => large! / small!);
  const steepest = growths[ratios.indexOf(Math.max(...ratios))]!;
  return `Ten times the input takes ${range(ratios)} the time, over ${growths.length} cases. The steepest is ${steepest.name}.`;
}

export function columnsReport(totals: readonly ColumnTotal[]): string {
  return table([
    ['A million rows', 'ns a row', 'Against `sum()`', 'Against DuckDB on one thread'],
    ...totals.map(({ name, ours, sum, duckDb }) => [name, count(ours), times(sum), times(duckDb)]),
  ]);
}

export function growthReport(growths: readonly Growth[]): string {
  const rows = growths.map(({ name, size, times: [small, large] }) => [
    name,
    count(size),
    count(small! / 1000),
    count(large! / 1000),
    times(large! / small!),
  ]);
  return table([['Function', 'Input', 'µs', 'µs on ten times the input', 'Growth'], ...rows]);
}

export function footprintReport(rows: readonly [name: string, ours: number, dinero?: number][]): string {
  return table([
    ['Bytes', 'exactmoney', 'Dinero.js', 'Ratio'],
    ...rows.map(([name, ours, dinero]) => [
      name,
      count(ours),
      ...(dinero ? [count(dinero), (ours / dinero).toFixed(2)] : ['', '']),
    ]),
  ]);
}
