import { expect, test } from 'vitest';
import { checkAgreement, side } from './side.js';
import { WORKLOADS } from './speed.js';

test.each(WORKLOADS)('every side gives the same results for $name', (workload) => {
  expect(() => checkAgreement(workload)).not.toThrow();
});

test('a side that disagrees stops the benchmark', () => {
  const workload = { ...WORKLOADS[0], peers: [side('wrong', () => '0.00')] };
  expect(() => checkAgreement(workload)).toThrow(/wrong gives 0.00/);
});
