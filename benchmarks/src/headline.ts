// The headline: exactmoney and Dinero.js, each alone in a process, as a user's program has them.
import { ALONE } from './inputs.js';
import { everySide } from './side.js';
import { HEADLINE } from './speed.js';
import { meanTime, warm } from './timing.js';

/** Nanoseconds for one operation. */
export interface Headline {
  readonly name: string;
  readonly ours: number;
  readonly dinero: number;
}

/** The time of each workload, for the one library that this process runs. */
export function measureAlone(only: RegExp): number[] {
  const own = HEADLINE.map(({ sides }) => everySide(sides()).find(({ name }) => name === ALONE)!);
  for (const { run } of own) warm(run);
  return own.filter((_, at) => only.test(HEADLINE[at]!.name)).map(({ run, count }) => meanTime(run) / count);
}
