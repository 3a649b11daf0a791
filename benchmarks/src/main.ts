import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chart } from './chart.js';
import { COLUMNS, type ColumnTotal } from './columns.js';
import {
  DINERO_PAGE,
  DISPLAY_PAGE,
  FORMAT_PAGE,
  gzipped,
  measureMemory,
  minified,
  OUR_PAGE,
  PARSE_PAGE,
  README_PAGE,
  withoutMessages,
} from './footprint.js';
import type { Growth } from './growth.js';
import { columnsReport, footprintReport, growthReport, machine, speedReport } from './report.js';
import { medianColumns, medianGrowths, medianSpeeds, repeat } from './runs.js';
import { WORKLOADS, type Speed } from './speed.js';

const { values } = parseArgs({
  options: {
    only: { type: 'string' },
    runs: { type: 'string', default: '5' },
    'warm-all': { type: 'boolean' },
    write: { type: 'boolean' },
  },
});
const { only = '' } = values;
const whole = values.only === undefined;
const warmAll = whole || values['warm-all'];
const count = Number(values.runs);

function stop(message: string): never {
  console.error(message);
  process.exit(1);
}

if (!whole && values.write) stop('--write needs a whole run: leave out --only.');
if (!Number.isInteger(count) || count < 1) stop('--runs needs a whole number from 1 up.');
const pattern = new RegExp(only);
const matches = ({ name }: { name: string }): boolean => pattern.test(name);
const all = [...WORKLOADS, ...COLUMNS];
if (!all.some(matches))
  stop(`No workload matches ${only}. They are:\n${all.map(({ name }) => name).join('\n')}`);

const sections = [machine()];
let speeds: Speed[] = [];
if (WORKLOADS.some(matches)) {
  const runs = repeat<Speed>('speed', count, only, warmAll ? 'all' : 'chosen');
  speeds = medianSpeeds(runs);
  if (!warmAll)
    sections.push('Only these workloads were warmed. Add --warm-all for the figures of a whole run.');
  sections.push(speedReport(speeds, runs));
}
if (COLUMNS.some(matches))
  sections.push('### Columns', columnsReport(medianColumns(repeat<ColumnTotal>('columns', count, only))));
if (whole) {
  const dinero = measureMemory('dinero');
  const ours = minified(OUR_PAGE);
  const theirs = minified(DINERO_PAGE);
  const lessAllocate = (page: string): number => gzipped(minified(page.replace(' allocate,', '')));
  sections.push(
    '### Growth',
    growthReport(medianGrowths(repeat<Growth>('growth', count))),
    '### Memory and size',
    footprintReport([
      ['An amount in memory', measureMemory('number'), dinero],
      ['The same, ours on bigint', measureMemory('bigint'), dinero],
      ['The six common imports, minified and gzipped', gzipped(ours), gzipped(theirs)],
      [
        'The same, less their error messages',
        gzipped(withoutMessages(ours)),
        gzipped(withoutMessages(theirs)),
      ],
      ['The same, less `allocate`', lessAllocate(OUR_PAGE), lessAllocate(DINERO_PAGE)],
      ['`display` alone', gzipped(minified(DISPLAY_PAGE))],
      ['`format` with a currency', gzipped(minified(FORMAT_PAGE))],
      ['`parse` alone', gzipped(minified(PARSE_PAGE))],
      ["The README's first example", gzipped(minified(README_PAGE))],
    ]),
  );
}
const report = sections.join('\n\n');
console.log(report);

if (values.write) {
  const page = new URL('../../docs/performance.md', import.meta.url);
  const figures = /(<!-- figures -->\n)[^]*(<!-- end of figures -->)/;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(figures, (_, start, end) => `${start}\n${report}\n\n${end}`),
  );
  writeFileSync(new URL('images/performance.svg', page), chart(speeds.filter(({ standIn }) => !standIn)));
}
