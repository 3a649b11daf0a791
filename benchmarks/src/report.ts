import { cpus } from 'node:os';
import { markdownTable } from 'markdown-table';
import type { ColumnTotal } from './columns.js';
import type { Growth } from './growth.js';
import type { Speed, Timing } from './speed.js';

const count = (value: number): string =>
  value.toLocaleString('en-US', { maximumFractionDigits: value < 10 ? 1 : 0 });
export const times = (ratio: number): string => `${ratio.toFixed(1)}×`;
const table = (rows: string[][]): string =>
  markdownTable(rows, { align: rows[0]!.map((_, index) => (index ? 'r' : 'l')) });

export const dineroOf = ({ peers }: Speed): Timing | undefined =>
  peers.find(({ name }) => name === 'dinero.js');
export const fastestOf = ({ peers }: Speed): Timing =>
  peers.reduce((best, peer) => (peer.time < best.time ? peer : best));

export function machine(): string {
  return `Measured on Node ${process.versions.node}, ${process.platform} ${process.arch}, ${cpus().length} cores of ${cpus()[0]?.model.trim()}.`;
}

function meanOf(speeds: readonly Speed[]): number {
  const ratios = speeds.filter(({ headline }) => headline).map((speed) => dineroOf(speed)!.time / speed.ours);
  return ratios.reduce((product, ratio) => product * ratio, 1) ** (1 / ratios.length);
}

export function speedReport(speeds: readonly Speed[], runs: readonly Speed[][]): string {
  const headlines = speeds.filter(({ headline }) => headline).length;
  const means = runs.map(meanOf);
  const mean = `The geometric mean of the first ${headlines} is **${times(meanOf(speeds))} Dinero.js**. The ${runs.length} processes gave ${times(Math.min(...means))} to ${times(Math.max(...means))}.`;
  const summary = speeds.map((speed) => {
    const dinero = dineroOf(speed);
    const fastest = fastestOf(speed);
    return [
      speed.name,
      count(speed.ours),
      speed.limit === undefined ? '' : count(speed.limit),
      dinero ? times(dinero.time / speed.ours) : '',
      `${times(fastest.time / speed.ours)} ${fastest.name}`,
    ];
  });
  const detail = (pick: (speed: Speed) => readonly Timing[]): string => {
    const names = [...new Set(speeds.flatMap((speed) => pick(speed).map(({ name }) => name)))];
    const cell = (speed: Speed, name: string): string =>
      pick(speed).flatMap((each) => (each.name === name ? [count(each.time)] : []))[0] ?? '';
    return table([
      ['Workload', ...names],
      ...speeds.map((speed) => [speed.name, ...names.map((name) => cell(speed, name))]),
    ]);
  };
  return [
    table([
      ['Workload', 'exactmoney, ns', 'Bare, ns', 'Against Dinero.js', 'Against the fastest peer'],
      ...summary,
    ]),
    ...(headlines ? [mean] : []),
    'The peers, in nanoseconds:',
    detail(({ peers }) => peers),
    'exactmoney in other ways, in nanoseconds:',
    detail(({ variants }) => variants),
  ].join('\n\n');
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

export function footprintReport(rows: readonly [name: string, ours: number, dinero: number][]): string {
  return table([
    ['Bytes', 'exactmoney', 'Dinero.js', 'Ratio'],
    ...rows.map(([name, ours, dinero]) => [name, count(ours), count(dinero), (ours / dinero).toFixed(2)]),
  ]);
}
