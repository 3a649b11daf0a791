import { adding, addingEther, allocating, comparing, splitting, takingFee, taxing } from './arithmetic.js';
import { ordering } from './order.js';
import { checkAgreement, COUNT, type Side, type Workload } from './side.js';
import { formatting, parsing, printing, reading, storing } from './text.js';
import { race, warm } from './timing.js';

/** The workloads whose mean is compared with Dinero.js. */
export const HEADLINE: readonly Workload[] = [
  adding,
  comparing,
  taxing,
  allocating,
  addingEther,
  takingFee,
  printing,
];
export const WORKLOADS: readonly Workload[] = [
  ...HEADLINE,
  reading,
  formatting,
  parsing,
  storing,
  ordering,
  splitting,
];

/** Nanoseconds for one operation. */
export interface Timing {
  readonly name: string;
  readonly time: number;
}

export interface Speed {
  readonly name: string;
  readonly headline: boolean;
  readonly ours: number;
  readonly variants: readonly Timing[];
  readonly peers: readonly Timing[];
  readonly limit: number | undefined;
}

function measure(workload: Workload): Speed {
  const { name, ours, variants, peers, limit } = workload;
  const sides = [ours, ...variants, ...peers, ...(limit ? [limit] : [])];
  const times = race(sides.map(({ run }) => run));
  const timing = (each: Side): Timing => ({ name: each.name, time: times[sides.indexOf(each)]! / COUNT });
  return {
    name,
    headline: HEADLINE.includes(workload),
    ours: timing(ours).time,
    variants: variants.map(timing),
    peers: peers.map(timing),
    limit: limit && timing(limit).time,
  };
}

/** Every workload runs on every calculator before any is timed, as in a program that mixes them. */
export function measureSpeed(only: RegExp): Speed[] {
  for (const workload of WORKLOADS) {
    checkAgreement(workload);
    for (const { run } of [workload.ours, ...workload.variants]) warm(run);
  }
  return WORKLOADS.filter(({ name }) => only.test(name)).map(measure);
}
