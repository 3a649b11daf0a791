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
import {
  columnsReport,
  columnsSummary,
  compatSummary,
  footprintReport,
  growthReport,
  growthSummary,
  headlineReport,
  machine,
  slowerReport,
  speedReport,
} from './report.js';
import {
  medianColumns,
  medianGrowths,
  medianHeadlines,
  medianSpeeds,
  repeat,
  repeatHeadline,
} from './runs.js';
import { HEADLINE, WORKLOADS, type Speed } from './speed.js';

const { values } = parseArgs({
  options: {
    only: { type: 'string' },
    runs: { type: 'string', default: '3' },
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

/** Prints a part of the report as soon as it is measured. */
function print(...parts: string[]): void {
  console.log(`${parts.join('\n\n')}\n`);
}

function measureFootprint(): string {
  const dinero = measureMemory('dinero');
  const ours = minified(OUR_PAGE);
  const theirs = minified(DINERO_PAGE);
  const lessAllocate = (page: string): number => gzipped(minified(page.replace(' allocate,', '')));
  return footprintReport([
    ['An amount in memory', measureMemory('number'), dinero],
    ['The same, ours on bigint', measureMemory('bigint'), dinero],
    ['The six common imports, minified and gzipped', gzipped(ours), gzipped(theirs)],
    ['The same, less their error messages', gzipped(withoutMessages(ours)), gzipped(withoutMessages(theirs))],
    ['The same, less `allocate`', lessAllocate(OUR_PAGE), lessAllocate(DINERO_PAGE)],
    ['`display` alone', gzipped(minified(DISPLAY_PAGE))],
    ['`format` with a currency', gzipped(minified(FORMAT_PAGE))],
    ['`parse` alone', gzipped(minified(PARSE_PAGE))],
    ["The README's first example", gzipped(minified(README_PAGE))],
  ]);
}

/** What docs/performance.md keeps of the report. */
const kept = [machine()];
print(machine());

let speeds: Speed[] = [];
// This comes before the headline, since it also checks that the sides agree.
if (WORKLOADS.some(matches)) {
  speeds = medianSpeeds(repeat<Speed>('speed', count, only, warmAll ? 'all' : 'chosen'));
  if (!warmAll) print('Only these workloads were warmed. Add --warm-all for the figures of a whole run.');
  print('### Against other libraries', speedReport(speeds));
}
const headlines = HEADLINE.filter(matches).map(({ name }) => name);
if (headlines.length > 0) {
  const runs = repeatHeadline(3 * count, only, headlines);
  const section = ['### Against Dinero.js', headlineReport(medianHeadlines(runs), runs)];
  print(...section);
  kept.push(
    ...section,
    '### Against other libraries',
    '![How many times as fast exactmoney is as the fastest peer, for each workload](images/performance.svg)',
    slowerReport(speeds),
    'Where exactmoney stands in for one library:',
    compatSummary(speeds),
  );
}
if (COLUMNS.some(matches)) {
  const totals = medianColumns(repeat<ColumnTotal>('columns', count, only));
  print('### Columns', columnsReport(totals));
  kept.push('### Columns', columnsSummary(totals));
}
if (whole) {
  const growths = medianGrowths(repeat<Growth>('growth', count));
  const footprint = ['### Memory and size', measureFootprint()];
  print('### Growth', growthReport(growths), ...footprint);
  kept.push('### Growth', growthSummary(growths), ...footprint);
}

if (values.write) {
  const page = new URL('../../docs/performance.md', import.meta.url);
  const figures = /(<!-- figures -->\n)[^]*(<!-- end of figures -->)/;
  writeFileSync(
    page,
    readFileSync(page, 'utf8').replace(
      figures,
      (_, start, end) => `${start}\n${kept.join('\n\n')}\n\n${end}`,
    ),
  );
  const charted = speeds.filter(({ standIn, peers }) => !standIn && peers.length > 0);
  writeFileSync(new URL('images/performance.svg', page), chart(charted));
}
