import {
  adding,
  addingEther,
  comparing,
  dividing,
  multiplying,
  summing,
  takingFee,
  taxing,
  taxingDecimals,
  taxingOnBigjs,
} from './arithmetic.js';
import { COMPAT } from './compat.js';
import { DINERO_1 } from './dinero1.js';
import { ordering, orderingByDefault } from './order.js';
import { allocating, splitting } from './shares.js';
import { checkAgreement, everySide, type Side, type Workload } from './side.js';
import {
  formatting,
  parsing,
  parsingAmong,
  printing,
  reading,
  readingEther,
  storing,
  stringifying,
} from './text.js';
import { race, warm } from './timing.js';

/** The workloads whose mean is compared with Dinero.js, by headline.ts alone. */
export const HEADLINE: readonly Workload[] = [
  adding,
  comparing,
  taxing,
  allocating,
  addingEther,
  takingFee,
  printing,
];
/** Each has one peer: the library or the call that it stands in for. */
const STAND_INS: readonly Workload[] = [stringifying, taxingOnBigjs, taxingDecimals, ...COMPAT, ...DINERO_1];
export const WORKLOADS: readonly Workload[] = [
  ...HEADLINE,
  multiplying,
  dividing,
  summing,
  splitting,
  reading,
  readingEther,
  formatting,
  parsing,
  parsingAmong,
  storing,
  ordering,
  orderingByDefault,
  ...STAND_INS,
];

/** Nanoseconds for one operation. */
export interface Timing {
  readonly name: string;
  readonly time: number;
}

export interface Speed {
  readonly name: string;
  readonly standIn: boolean;
  readonly ours: number;
  readonly variants: readonly Timing[];
  readonly peers: readonly Timing[];
  readonly limit: number | undefined;
}

function measure(workload: Workload): Speed {
  const { ours, variants = [], peers: all, limit } = workload.sides();
  const peers = all.filter(({ name }) => name !== 'dinero.js' || !HEADLINE.includes(workload));
  const sides = everySide({ ...workload.sides(), peers });
  const times = race(sides.map(({ run }) => run));
  const timing = (each: Side): Timing => ({
    name: each.name,
    time: times[sides.indexOf(each)]! / each.count,
  });
  return {
    name: workload.name,
    standIn: STAND_INS.includes(workload),
    ours: timing(ours).time,
    variants: variants.map(timing),
    peers: peers.map(timing),
    limit: limit && timing(limit).time,
  };
}

/** With `warmAll`, every workload runs on every calculator before any is timed, as in a program that mixes them. */
export function measureSpeed(only: RegExp, warmAll: boolean): Speed[] {
  const chosen = WORKLOADS.filter(({ name }) => only.test(name));
  for (const workload of warmAll ? WORKLOADS : chosen) {
    checkAgreement(workload);
    const { ours, variants = [] } = workload.sides();
    for (const { run } of [ours, ...variants]) warm(run);
  }
  return chosen.map(measure);
}
