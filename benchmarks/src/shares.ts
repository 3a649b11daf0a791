import * as dinero from 'dinero.js';
import { allocate, split } from 'exactmoney';
import { list, prices } from './inputs.js';
import { seeded } from './random.js';
import { pointed, showDinero } from './show.js';
import { side, workload } from './side.js';

const showShares = (shares: readonly dinero.Dinero<number>[]): string => String(shares.map(showDinero));

/** Rounds each share down, and gives the spare cents to the highest claims, the earlier one in a tie. */
function sharesOf(cents: number, ratios: readonly number[], claim: 'remainder' | 'ratio'): string {
  const whole = ratios.reduce((total, ratio) => total + ratio);
  const parts = ratios.map((ratio) => ({
    ratio,
    share: Math.floor((cents * ratio) / whole),
    remainder: (cents * ratio) % whole,
  }));
  const spare = parts.reduce((left, { share }) => left - share, cents);
  for (const part of parts.toSorted((p, q) => q[claim] - p[claim]).slice(0, spare)) part.share++;
  return String(parts.map(({ share }) => pointed(share, 2)));
}

/** Ours and Dinero's place the spare cents differently, so each is checked against its own rule. */
export const allocating = workload('allocate three ways', () => {
  const { a } = prices();
  const random = seeded(6007);
  const ratios = list(() => [1 + random(60), 1 + random(60), 1 + random(60)]);
  const by = (claim: 'remainder' | 'ratio') => () =>
    a.cents.map((cents, i) => sharesOf(cents, ratios[i]!, claim));
  return {
    ours: { ...side('exactmoney', (i) => allocate(a.number[i]!, ratios[i]!)), expected: by('remainder') },
    variants: [
      side('on bigint', (i) => allocate(a.bigint[i]!, ratios[i]!)),
      side('on big.js', (i) => allocate(a.bigjs[i]!, ratios[i]!)),
    ],
    peers: [
      {
        ...side('dinero.js', (i) => dinero.allocate(a.dinero[i]!, ratios[i]!), showShares),
        expected: by('ratio'),
      },
    ],
  };
});

export const splitting = workload('split in three', () => {
  const { a } = prices();
  return {
    ours: side('exactmoney', (i) => split(a.number[i]!, 3)),
    variants: [
      side('on bigint', (i) => split(a.bigint[i]!, 3)),
      side('on big.js', (i) => split(a.bigjs[i]!, 3)),
    ],
    peers: [
      side('dinero.js', (i) => dinero.allocate(a.dinero[i]!, [1, 1, 1]), showShares),
      side('currency.js', (i) => a.currency[i]!.distribute(3)),
    ],
  };
});
