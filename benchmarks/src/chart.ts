import { fastestOf, times } from './report.js';
import type { Speed } from './speed.js';

const TITLE = 'How many times as fast exactmoney is as the fastest peer';
const LEFT = 210;
const WIDTH = 440;
const ROW = 24;
const TOP = 42;

/** An SVG with a bar a workload, on a linear scale from zero. Where ours is the slower, the bar is amber. */
export function chart(speeds: readonly Speed[]): string {
  const rows = speeds.map((speed) => {
    const peer = fastestOf(speed);
    return { name: speed.name, peer: peer.name, ratio: peer.time / speed.ours };
  });
  const most = Math.max(...rows.map(({ ratio }) => ratio));
  const height = TOP + rows.length * ROW + 8;
  const marks = rows.map(({ name, peer, ratio }, row) => {
    const y = TOP + row * ROW;
    const length = Math.round((ratio / most) * WIDTH);
    return [
      `<text x="${LEFT - 10}" y="${y + 12}" text-anchor="end">${name}</text>`,
      `<rect x="${LEFT}" y="${y}" width="${length}" height="16" fill="${ratio < 1 ? '#c98a2b' : '#17694a'}"/>`,
      `<text x="${LEFT + length + 6}" y="${y + 12}">${times(ratio)} ${peer}</text>`,
    ].join('');
  });
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="800" height="${height}" viewBox="0 0 800 ${height}" font-family="system-ui, sans-serif" font-size="12" fill="#1d2b25" role="img">`,
    `<title>${TITLE}</title>`,
    `<rect width="800" height="${height}" fill="#fff"/>`,
    `<text x="${LEFT}" y="24" font-size="15" font-weight="600">${TITLE}</text>`,
    ...marks,
    '</svg>\n',
  ].join('\n');
}
