// `min`, `max` and `scale`. They are checked in bigint, before an amount meets the caller's calculator.
import { calculator } from '@exactmoney/calculator-bigint';
import {
  absolute,
  equal,
  greaterThan,
  isMoney,
  lessThan,
  maximum,
  multiply,
  round,
  trimScale,
  type Currency,
  type Money,
  type MoneyFactory,
  type Snapshot,
} from '@exactmoney/core';
import {
  bindMoney,
  engineFor,
  fail,
  fromSnapshot,
  invalid,
  LIMIT,
  parseDecimal,
  sameCurrency,
  show,
} from '@exactmoney/core/internal';
import { isMoneyError, mustBe, orElse, refuse } from './issues.js';

export type Exact = Money<bigint>;
export type Limit = Money | Snapshot<unknown> | string;

export const exact: MoneyFactory<bigint> = /* @__PURE__ */ bindMoney(calculator);

export interface Limits {
  /** Text is in the major units of whichever currency is sent. */
  readonly min: Exact | string | undefined;
  readonly max: Exact | string | undefined;
  readonly scale: number | 'exponent' | undefined;
}

function readLimit(name: string, limit: Limit | undefined, list?: readonly Currency[]): Limits['min'] {
  if (limit === undefined) return limit;
  const bad = (): never => invalid(name, limit, "money, a snapshot or decimal text such as '19.99'");
  if (typeof limit === 'string') return orElse(() => parseDecimal(limit), bad) ? limit : bad();
  const read = orElse(
    () => (isMoney(limit) ? exact(limit) : fromSnapshot(engineFor(calculator), limit)),
    bad,
  );
  if (list?.every((each) => sameCurrency(each, read.currency))) return read;
  return fail(
    'CURRENCY_MISMATCH',
    `${name} is in {code}, but currency admits another. Give each currency its own schema, or ${name} as decimal text, which holds for all.`,
    { field: name, code: read.currency.code },
  );
}

export function readLimits(
  options: { readonly min?: Limit | undefined; readonly max?: Limit | undefined },
  scale: Limits['scale'],
  list: readonly Currency[] | undefined,
): Limits {
  const isCount = typeof scale === 'number' && Number.isInteger(scale) && scale >= 0 && scale <= LIMIT;
  if (scale !== undefined && scale !== 'exponent' && !isCount)
    invalid('scale', scale, `'exponent' or a whole number from 0 to ${LIMIT}`);
  const min = readLimit('min', options.min, list);
  const max = readLimit('max', options.max, list);
  if (min && max) {
    const given = [min, max].find((limit) => typeof limit !== 'string');
    const currency = given?.currency ?? { code: 'XXX', base: 10, exponent: 0 };
    const at = given?.scale ?? parseDecimal(max as string)!.scale;
    if (greaterThan(limitAt(min, currency, at, 'ceil'), limitAt(max, currency, at, 'floor')))
      fail('INVALID_ARGUMENT', 'min, {min}, is above max, {max}, so no amount could be valid.', { min, max });
  }
  return { min, max, scale };
}

/** Text need not be exact in every currency. Rounded inwards, it admits just the same amounts of that scale. */
export function limitAt(
  limit: Exact | string,
  currency: Currency,
  scale: number,
  rounding: 'ceil' | 'floor',
): Exact {
  return typeof limit === 'string' ? exact(limit, currency, { scale, rounding }) : limit;
}

export function decimalsOf({ scale }: Limits, currency: Currency): number | undefined {
  return scale === 'exponent' ? currency.exponent : scale;
}

function withinScale(amount: Exact, most: number | undefined): Exact {
  if (most === undefined) return amount;
  const trimmed = amount.scale > amount.currency.exponent ? trimScale(amount) : amount;
  if (trimmed.scale <= most || equal(trimmed, round(trimmed, { scale: most, rounding: 'floor' })))
    return trimmed;
  const decimals = most === 0 ? 'no decimals' : `at most ${most} decimal${most === 1 ? '' : 's'}`;
  return refuse(['amount'], `amount must have ${decimals}, not ${show(trimmed)}.`);
}

/** How many amounts are sure to add up, where `max` is given and `min` or `scale` is left open. */
const ROWS = 10_000;
/** With both open, size and decimals share the calculator's digits. Each is left this much. */
const OPEN = { size: '100000', scale: 6 };

/** `max` is there to keep totals possible, which one very negative or very fine amount would undo. */
function checkRoom(amount: Exact, limits: Limits, money: MoneyFactory<unknown>): void {
  const { currency, scale } = amount;
  const { min, max } = limits;
  const most = decimalsOf(limits, currency);
  const sizeOf = (limit: Exact | string): Exact => absolute(limitAt(limit, currency, scale, 'floor'));
  const fits = (size: Exact, at: number): boolean =>
    orElse(
      () => Boolean(money(round(multiply(size, ROWS), { scale: at, rounding: 'ceil' }).toJSON())),
      () => false,
    );

  if (most === undefined && scale > currency.exponent) {
    if (!fits(maximum([sizeOf(max!), sizeOf(min ?? OPEN.size)]), scale))
      refuse(['amount'], `amount has too many decimals: ${show(amount)}.`);
  }
  if (!min && greaterThan(absolute(amount), sizeOf(max!))) {
    const finest = Math.max(scale, currency.exponent, most ?? (currency.base === 10 ? OPEN.scale : 0));
    if (!fits(absolute(amount), finest)) refuse(['amount'], `amount is too far below zero: ${show(amount)}.`);
  }
}

function checkLimits(given: Exact, limits: Limits, money: MoneyFactory<unknown>): Snapshot {
  const { min, max } = limits;
  const amount = withinScale(given, decimalsOf(limits, given.currency));
  const { currency, scale } = amount;
  if (min && lessThan(amount, limitAt(min, currency, scale, 'ceil')))
    mustBe('amount', `at least ${String(min)}`, amount);
  if (max && greaterThan(amount, limitAt(max, currency, scale, 'floor')))
    mustBe('amount', `at most ${String(max)}`, amount);
  if (max) checkRoom(amount, limits, money);
  return { ...amount.toJSON(), currency };
}

/** The amount on the caller's calculator, without padding where there is a `scale`. */
export function withinLimits<T>(given: Exact | Snapshot, limits: Limits, money: MoneyFactory<T>): Money<T> {
  const unlimited = (limits.min ?? limits.max ?? limits.scale) === undefined;
  const snapshot =
    unlimited && typeof given.amount === 'string'
      ? (given as Snapshot)
      : checkLimits(exact(given), limits, money);
  try {
    return money(snapshot);
  } catch (error) {
    if (!isMoneyError(error)) throw error;
    return refuse(['amount'], `amount is too large: ${show(exact(snapshot))}.`);
  }
}
