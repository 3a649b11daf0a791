// One column of an order, scaled: what each figure in it may become, and how they share its total.
import { selectFirst } from '@exactmoney/allocate/internal';
import type { Rounding } from '@exactmoney/core';
import type { Engine, Ratio } from '@exactmoney/core/internal';
import { rounded, signed, signOf, times, totalOf, type TieBreak } from '../shared/arithmetic.js';
import { between, narrowed, within, type Range } from '../shared/range.js';

export interface Scaling<T> {
  readonly engine: Engine<T>;
  /** It is not negative. */
  readonly ratio: Ratio<T>;
  readonly rounding: Rounding;
  /** Whether the result is a part of what is scaled, and so no figure may pass its own. */
  readonly isPart: boolean;
}

/** One figure's claim on the total of its column. */
export interface Claim<T> {
  /** What it should get, times the denominator of the ratio. */
  readonly wanted: T;
  /** Each lies within the next. No figure leaves a range while another has room in its own. */
  readonly ranges: readonly Range<T>[];
}

export function scaled<T>({ engine, ratio, rounding }: Scaling<T>, value: T): T {
  return rounded(engine, times(engine, value, ratio), rounding);
}

/** The whole numbers on either side of a figure's exact value. */
export function neighboursOf<T>({ engine, ratio }: Scaling<T>, value: T): Range<T> {
  const exact = times(engine, value, ratio);
  return { least: rounded(engine, exact, 'floor'), most: rounded(engine, exact, 'ceil') };
}

/** A figure keeps its sign, and a part does not pass it. */
export function limitsOf<T>({ engine, isPart }: Scaling<T>, value: T): Range<T> {
  const sign = signOf(engine, value);
  if (isPart || !sign) return between(engine, engine.zero, value);
  return sign > 0 ? { least: engine.zero } : { most: engine.zero };
}

/** The nearest to `total` that figures within these ranges can come to. */
export function reachable<T>(engine: Engine<T>, total: T, ranges: readonly Range<T>[]): T {
  const sumOf = (ends: (T | undefined)[]): T | undefined =>
    ends.includes(undefined) ? undefined : totalOf(engine, ends as T[]);
  const [least, most] = [sumOf(ranges.map((range) => range.least)), sumOf(ranges.map((range) => range.most))];
  return within(engine, total, { least, most });
}

/** The claim of a figure to its exact value, within `preferred` if that can be. */
export function claimOf<T>(scaling: Scaling<T>, value: T, preferred: Range<T> = {}): Claim<T> {
  const { engine, ratio } = scaling;
  const limits = limitsOf(scaling, value);
  const good = narrowed(engine, preferred, limits);
  return {
    wanted: engine.calculator.multiply(value, ratio.numerator),
    ranges: [narrowed(engine, neighboursOf(scaling, value), good), good, limits],
  };
}

/** Shares a total that is near the sum of the claims. The spare units go one each to those furthest behind. */
export function shareColumn<T>(
  { engine, ratio: { denominator } }: Scaling<T>,
  total: T,
  claims: readonly Claim<T>[],
  tie?: TieBreak,
): T[] {
  const { calculator } = engine;
  const shares = claims.map(({ wanted, ranges }) =>
    within(engine, calculator.integerDivide(wanted, denominator), ranges[0]!),
  );
  let spare = Number(calculator.toDigits(calculator.subtract(total, totalOf(engine, shares))));
  const sign = Math.sign(spare);
  const unit = signed(engine, engine.one, sign);
  const hasRoom = (at: number, tier: number): boolean => {
    const end = claims[at]!.ranges[tier]![sign > 0 ? 'most' : 'least'];
    return end === undefined || calculator.compare(end, shares[at]!) === sign;
  };
  const lags: T[] = [];
  for (let tier = 0; spare && tier < (claims[0]?.ranges.length ?? 0); tier++) {
    let open = [...claims.keys()];
    while (spare && (open = open.filter((at) => hasRoom(at, tier))).length) {
      for (const at of open)
        lags[at] = calculator.subtract(claims[at]!.wanted, calculator.multiply(shares[at]!, denominator));
      const count = Math.min(Math.abs(spare), open.length);
      selectFirst(open, count, (a, b) => sign * calculator.compare(lags[b]!, lags[a]!) || (tie?.(a, b) ?? 0));
      for (const at of open.slice(0, count)) shares[at] = calculator.add(shares[at]!, unit);
      spare -= sign * count;
    }
  }
  return shares;
}
