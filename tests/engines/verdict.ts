import { createHash } from 'node:crypto';
import type { Report } from './suite/report.js';

export const total = (counts: number[]): number => counts.reduce((sum, count) => sum + count, 0);

export function digestOf({ sections }: Report): string {
  const digests = Object.values(sections).map(({ digest }) => digest);
  return createHash('sha256').update(digests.join()).digest('hex').slice(0, 16);
}

/** What an engine found wrong itself, and each section in which it differs from the reference. */
export function faults(report: Report, reference: Report): string[] {
  const differences = Object.entries(reference.sections).flatMap(([name, { digest }]) => {
    const found = report.sections[name]?.digest;
    return found === digest ? [] : [`section "${name}" differs: ${found}, not ${digest}`];
  });
  return [...differences, ...report.problems];
}

/** Why agreement on this run would prove too little. */
export function weaknesses({ sections }: Report): string[] {
  const found = Object.entries(sections).flatMap(([name, { count, errors, overflows }]) =>
    total([...Object.values(errors), overflows]) > count * 0.4
      ? [`over 40% of "${name}" ends in an error`]
      : [],
  );
  if (total(Object.values(sections).map(({ count }) => count)) < 100_000)
    found.push('under 100,000 operations');
  return found;
}
