import { readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { chart } from './chart.js';
import type { ColumnTotal } from './columns.js';
import { DINERO_PAGE, gzipped, measureMemory, minified, OUR_PAGE, withoutMessages } from './footprint.js';
import type { Growth } from './growth.js';
import { columnsReport, footprintReport, growthReport, machine, speedReport } from './report.js';
import { medianColumns, medianGrowths, medianSpeeds, repeat } from './runs.js';
import type { Speed } from './speed.js';

const { values } = parseArgs({ options: { only: { type: 'string' }, write: { type: 'boolean' } } });
if (values.only !== undefined && values.write)
  throw new Error('--write needs a whole run: leave out --only.');

const runs = repeat<Speed>('speed', values.only);
const speeds = medianSpeeds(runs);
const columns = medianColumns(repeat<ColumnTotal>('columns', values.only));
const sections = [machine()];
if (speeds.length > 0) sections.push(speedReport(speeds, runs));
if (columns.length > 0) sections.push('### Columns', columnsReport(columns));
if (values.only === undefined) {
  const dinero = measureMemory('dinero');
  const ours = minified(OUR_PAGE);
  const theirs = minified(DINERO_PAGE);
  const lessAllocate = (page: string): number => gzipped(minified(page.replace(' allocate,', '')));
  sections.push(
    '### Growth',
    growthReport(medianGrowths(repeat<Growth>('growth'))),
    '### Memory and size',
    footprintReport([
      ['An amount in memory', measureMemory('number'), dinero],
      ['The same, ours on bigint', measureMemory('bigint'), dinero],
      ['The page, minified and gzipped', gzipped(ours), gzipped(theirs)],
      ['The page, less its error messages', gzipped(withoutMessages(ours)), gzipped(withoutMessages(theirs))],
      ['The page, less `allocate`', lessAllocate(OUR_PAGE), lessAllocate(DINERO_PAGE)],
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
  writeFileSync(new URL('images/performance.svg', page), chart(speeds));
}
