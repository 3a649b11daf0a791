// compat/dinero1 beside Dinero.js 1. As in compat.ts, the two sides are written out apart.
import Original from 'dinero1';
import Ours from 'exactmoney/compat/dinero1';
import { prices, rates } from './inputs.js';
import { COUNT, once, side, workload } from './side.js';

const NAME = 'dinero.js 1';
const show = (result: unknown): string => JSON.stringify(result);

const objects = once(() => {
  const { a, b } = prices();
  return {
    ourA: a.cents.map((amount) => Ours({ amount })),
    ourB: b.cents.map((amount) => Ours({ amount })),
    a: a.cents.map((amount) => Original({ amount })),
    b: b.cents.map((amount) => Original({ amount })),
  };
});

const adding = workload('compat/dinero1: add', () => {
  const { ourA, ourB, a, b } = objects();
  return {
    ours: side('exactmoney', (i) => ourA[i]!.add(ourB[i]!), show),
    peers: [side(NAME, (i) => a[i]!.add(b[i]!), show)],
  };
});

const multiplying = workload('compat/dinero1: multiply', () => {
  const { ourA, a } = objects();
  const { float } = rates().tax;
  return {
    ours: side('exactmoney', (i) => ourA[i]!.multiply(float[i]!), show),
    peers: [side(NAME, (i) => a[i]!.multiply(float[i]!), show)],
  };
});

// The slow path: more long floats than are remembered, so that each needs its continued fraction.
const prorating = workload('compat/dinero1: multiply by a new float', () => {
  const { ourA, a } = objects();
  const floats = Array.from({ length: 2 * COUNT }, (_, i) => (i + 1) / 3653);
  const count = floats.length;
  return {
    ours: side('exactmoney', (i) => ourA[i % COUNT]!.multiply(floats[i]!), show, count),
    peers: [side(NAME, (i) => a[i % COUNT]!.multiply(floats[i]!), show, count)],
  };
});

const formatting = workload('compat/dinero1: toFormat', () => {
  const { ourA, a } = objects();
  return {
    ours: side('exactmoney', (i) => ourA[i]!.toFormat()),
    peers: [side(NAME, (i) => a[i]!.toFormat())],
  };
});

export const DINERO_1 = [adding, multiplying, prorating, formatting];
