// The seeded run: every case under every calculator, summed up as one digest a section.
import { Inputs } from './inputs.js';
import type { Entry, Library } from './library.js';
import { SECTIONS, type Section } from './operations.js';

const SEED = 4217;

export interface Tally {
  readonly digest: string;
  readonly count: number;
  /** How many cases threw each code on bigint. */
  readonly errors: Record<string, number>;
  /** How many cases were an `OVERFLOW` on number alone. */
  readonly overflows: number;
}

/** Two 32-bit lanes: QuickJS has no hash of its own, and this one guards against accident only. */
class Digest {
  private low = 1;
  private high = 2;

  add(text: string): void {
    let { low, high } = this;
    for (let index = 0; index < text.length; index++) {
      low = Math.imul(low ^ text.charCodeAt(index), 0x01000193);
      high = Math.imul(high ^ (high >>> 15), 0x85ebca6b) ^ low;
    }
    this.low = low;
    this.high = high;
  }

  text(): string {
    return [this.high, this.low].map((lane) => (lane >>> 0).toString(16).padStart(8, '0')).join('');
  }
}

/** A result as text that is the same whichever type holds its integers, and that shows a -0. */
function describe(value: unknown): string {
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (Array.isArray(value)) return `[${value.map(describe).join()}]`;
  if ('toFixed' in value) return (value as { toFixed(): string }).toFixed();
  const fields = Object.entries(value).map(
    ([key, part]) => `${key}:${key === 'currency' && part.code ? part.code : describe(part)}`,
  );
  return `{${fields.join()}}`;
}

function tally(name: string, section: Section, library: Library, problem: (text: string) => void): Tally {
  const digest = new Digest();
  const errors: Record<string, number> = {};
  let overflows = 0;
  const seeds = new Inputs(
    Array.from(name).reduce((seed, letter) => Math.imul(seed, 31) + letter.charCodeAt(0), SEED),
    library,
  );

  for (let index = 0; index < section.count; index++) {
    const seed = seeds.below(0x100000000);
    const outcome = (entry: Entry) => {
      try {
        return describe(section.run(new Inputs(seed, entry), entry, library));
      } catch (error) {
        if (error instanceof library.MoneyError) return `!${error.code}`;
        problem(`${name}, case ${index}: threw ${String(error)}`);
        return '!other';
      }
    };
    const answer = outcome(library.bigint);
    const agree = (calculator: string, other: string) => {
      if (other !== answer) problem(`${name}, case ${index}: ${calculator} gives ${other}, bigint ${answer}`);
    };
    digest.add(`${answer}\n`);
    if (answer[0] === '!') errors[answer.slice(1)] = (errors[answer.slice(1)] ?? 0) + 1;
    if (section.once) continue;

    if (library.bigjs) agree('big.js', outcome(library.bigjs));
    const bounded = outcome(library);
    if (bounded === '!OVERFLOW' && answer !== bounded) {
      overflows++;
      digest.add(bounded);
    } else agree('number', bounded);
  }
  return { digest: digest.text(), count: section.count, errors, overflows };
}

export function answers(library: Library, problem: (text: string) => void): Record<string, Tally> {
  return Object.fromEntries(
    Object.entries(SECTIONS).map(([name, section]) => [name, tally(name, section, library, problem)]),
  );
}
