import { expect, test } from 'vitest';
import { checkAgreement, side } from './side.js';
import { WORKLOADS } from './speed.js';

test.each(WORKLOADS)('every side gives the same results for $name', (workload) => {
  expect(() => checkAgreement(workload)).not.toThrow();
});

test('a side that disagrees stops the benchmark', () => {
  const sides = () => ({ ...WORKLOADS[0].sides(), peers: [side('wrong', () => '0.00')] });
  expect(() => checkAgreement({ name: 'add', sides })).toThrow(/wrong gives 0.00/);
});

test('ours is held to the results that it names, even when the peers agree with it', () => {
  const ours = { ...side('ours', () => '1', String, 1), expected: () => ['2'] };
  const sides = () => ({ ours, peers: [side('peer', () => '1', String, 1)] });
  expect(() => checkAgreement({ name: 'one', sides })).toThrow(/ours gives 1, not 2/);
});
