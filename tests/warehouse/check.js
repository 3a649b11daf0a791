// Ten million amounts, within 500 MB: node tests/warehouse/check.js
import assert from 'node:assert/strict';
import { roundTrip } from './round-trip.js';

const MOST_MB = 500;

console.table(await roundTrip({ batches: 500, batchSize: 20_000 }));
const peak = Math.ceil((process.resourceUsage().maxRSS * 1024) / 1e6);
console.log(`DuckDB, bag() and sumArrow() agree on ten million rows. Peak memory: ${peak} MB.`);
assert(peak <= MOST_MB, `The run took ${peak} MB, and may take ${MOST_MB}.`);
