import { dineroOf, fastestOf, times } from './report.js';
import type { Speed } from './speed.js';

const LEFT = 210;
const WIDTH = 440;
const ROW = 38;
const TOP = 62;
const COLOURS = ['#17694a', '#c98a2b'];

/** An SVG of how many times as fast ours is: two bars a workload, on a linear scale from zero. */
export function chart(speeds: readonly Speed[]): string {
  const rows = speeds.map((speed) => ({
    name: speed.name,
    bars: [dineroOf(speed), fastestOf(speed)].map(
      (peer) => peer && { peer: peer.name, ratio: peer.time / speed.ours },
    ),
  }));
  const most = Math.max(...rows.flatMap(({ bars }) => bars.map((bar) => bar?.ratio ?? 0)));
  const length = (ratio: number): number => Math.round((ratio / most) * WIDTH);
  const height = TOP + rows.length * ROW + 8;

  const legend = ['Against Dinero.js', 'Against the fastest peer'].map(
    (text, index) =>
      `<rect x="${LEFT + index * 150}" y="36" width="11" height="11" fill="${COLOURS[index]}"/><text x="${LEFT + 16 + index * 150}" y="46">${text}</text>`,
  );
  const marks = rows.flatMap(({ name, bars }, row) => [
    `<text x="${LEFT - 10}" y="${TOP + row * ROW + 18}" text-anchor="end">${name}</text>`,
    ...bars.flatMap((bar, index) => {
      if (!bar) return [];
      const y = TOP + row * ROW + index * 15;
      const label = index ? `${times(bar.ratio)} ${bar.peer}` : times(bar.ratio);
      return `<rect x="${LEFT}" y="${y}" width="${length(bar.ratio)}" height="13" fill="${COLOURS[index]}"/><text x="${LEFT + length(bar.ratio) + 6}" y="${y + 11}">${label}</text>`;
    }),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="${height}" viewBox="0 0 800 ${height}" font-family="system-ui, sans-serif" font-size="12" fill="#1d2b25" role="img">`,
    '<title>How many times as fast exactmoney is</title>',
    `<rect width="800" height="${height}" fill="#fff"/>`,
    `<text x="${LEFT}" y="22" font-size="15" font-weight="600">How many times as fast exactmoney is</text>`,
    ...legend,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
