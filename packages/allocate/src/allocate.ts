import {
  sum,
  transformScale,
  type Compatible,
  type Currency,
  type Factor,
  type Money,
} from '@exactmoney/core';
import {
  amountAt,
  attempt,
  checkOptionNames,
  engineOf,
  fail,
  invalid,
  lengthOf,
  pairEngine,
  readInteger,
  readStep,
  signOf,
  type Engine,
} from '@exactmoney/core/internal';
import { apportion, NOBODY, type AllocationMethod } from './apportion.js';
import { checkShareCount, checkSize, readWeights } from './weights.js';

/** The options of `allocate` and `split`. */
export interface AllocateOptions<T = unknown, Code extends string = string> {
  /** Who gets the spare units. The default is `largestRemainder`, with ties to the earlier share. */
  readonly method?: AllocationMethod | undefined;
  /** The decimals of a share. The default is the currency's exponent. */
  readonly scale?: number | undefined;
  /** Each share is a multiple of this, in major units: `'0.05'`. */
  readonly increment?: Factor | undefined;
  /** For each share, the most that it may be in size, or nothing. The others divide the excess. */
  readonly caps?: readonly (Compatible<T, Code> | null | undefined)[] | undefined;
}

type Ratios<T> = readonly Factor[] | readonly Money<T>[];
type Options = Omit<AllocateOptions, 'method'> & {
  readonly method?: AllocationMethod | typeof NOBODY | undefined;
};

const OPTIONS = ['method', 'scale', 'increment', 'caps'];

const NO_OPTIONS: Options = {};

/** How many whole steps fit in the size of an amount. */
function countSteps<T>(engine: Engine<T>, amount: Money, step: Money, whole: boolean): T {
  const { calculator, zero } = engine;
  const scale = Math.max(amount.scale, step.scale);
  const value = amountAt(engine, amount, scale);
  const size = amountAt(engine, step, scale);
  if (whole && calculator.compare(calculator.modulo(value, size), zero)) {
    fail(
      'ROUNDING_REQUIRED',
      '{amount} cannot be shared in steps of {step}. Pass a finer scale, or use round().',
      { amount, step },
    );
  }
  const count = calculator.integerDivide(value, size);
  return signOf(amount) < 0 ? calculator.subtract(zero, count) : count;
}

function signedStep<T>({ calculator, zero }: Engine<T>, total: Money, step: Money<T>): T {
  return signOf(total) < 0 ? calculator.subtract(zero, step.amount) : step.amount;
}

function checkMethod(method: Options['method']): void {
  const known =
    method === 'largestRemainder' || method === 'largestRatio' || method === 'first' || method === 'last';
  if (!known && method !== NOBODY) invalid('method', method, 'largestRemainder, largestRatio, first or last');
}

function readCaps<T>(
  engine: Engine<T>,
  total: Money,
  step: Money,
  caps: Options['caps'],
  count: number,
): (T | undefined)[] {
  if (!Array.isArray(caps) || caps.length !== count) invalid('caps', caps, 'one for each share');
  return caps.map((cap?: Money | null) => {
    if (cap == null) return undefined;
    pairEngine(total, cap);
    return signOf(cap) < 0 ? invalid('A cap', cap, '0 or more') : countSteps(engine, cap, step, false);
  });
}

function refuseCaps(total: Money, caps: Options['caps']): never {
  return fail('INVALID_ARGUMENT', 'The caps hold less than {total}. Raise one.', { total, caps });
}

function shareOut<T, Code extends string>(
  engine: Engine<T>,
  total: Money<unknown, Code>,
  ratios: readonly unknown[],
  options: Options | undefined,
): Money<T, Code>[] {
  checkOptionNames(options, OPTIONS);
  const { method = 'largestRemainder', scale, increment, caps } = options ?? NO_OPTIONS;
  const { calculator } = engine;
  checkMethod(method);
  const weights = readWeights(engine, total, ratios);
  const { currency } = total;
  const step = readStep(engine, currency, scale, increment);
  const limits = caps === undefined ? caps : readCaps(engine, total, step, caps, weights.length);
  const counts =
    apportion(engine, countSteps(engine, total, step, true), weights, method, limits) ??
    refuseCaps(total, caps);
  const unit = signedStep(engine, total, step);
  if (unit !== engine.one)
    counts.forEach((count, index) => (counts[index] = calculator.multiply(count, unit)));
  return asMoney(engine, counts, currency, step.scale);
}

function asMoney<T, Code extends string>(
  engine: Engine<T>,
  amounts: T[],
  currency: Currency<Code>,
  scale: number,
): Money<T, Code>[] {
  // In place, which saves an array.
  const shares = amounts as unknown as Money<T, Code>[];
  for (let index = 0; index < amounts.length; index++)
    shares[index] = engine.money(amounts[index]!, currency, scale);
  return shares;
}

/**
 * Divides `total` by ratios into shares that add up to it. A zero ratio gets nothing, and a negative
 * total gives the mirror image of the positive one.
 *
 * @example
 * allocate(money('99.99', USD), [75, 25]).map(toDecimal); // ['74.99', '25.00']
 * allocate(money('10', USD), [money('30', USD), money('10', USD)]).map(toDecimal);
 * // => ['7.50', '2.50']
 *
 * @throws `ROUNDING_REQUIRED` unless `total` is a whole number of the shares' units;
 * `INVALID_ARGUMENT` for a negative ratio, no positive one, or caps that hold too little;
 * `LIMIT_EXCEEDED` above 10,000,000 shares, or for thousands of unlike fractions; `CURRENCY_MISMATCH`, `CALCULATOR_MISMATCH`.
 */
export function allocate<T, Code extends string>(
  total: Money<T, Code>,
  ratios: NoInfer<Ratios<T>>,
  options?: NoInfer<AllocateOptions<T, Code>>,
): Money<T, Code>[] {
  const engine = engineOf(total);
  const usual = options === undefined && total.scale === total.currency.exponent && Array.isArray(ratios);
  const quick = usual ? engine.calculator.apportion?.(total.amount, ratios) : undefined;
  return quick
    ? asMoney(engine, quick, total.currency, total.scale)
    : attempt(engine, shareOut<T, Code>, total, ratios, options);
}

/**
 * Splits `total` into equal shares that add up to it. Earlier shares take the spare units.
 *
 * @example
 * split(money('10.00', USD), 3).map(toDecimal); // ['3.34', '3.33', '3.33']
 *
 * @throws `INVALID_ARGUMENT` unless `count` is a positive integer; the errors of `allocate`.
 */
export function split<T, Code extends string>(
  total: Money<T, Code>,
  count: number,
  options?: NoInfer<AllocateOptions<T, Code>>,
): Money<T, Code>[] {
  if (!Number.isInteger(count) || count < 1)
    invalid('The number of shares', count, 'a positive whole number');
  checkShareCount(count);
  checkOptionNames(options, OPTIONS);
  const [capped, larger, smaller, spare] = attempt(
    engineOf(total),
    equalShares<T, Code>,
    total,
    count,
    options,
  );
  if (capped) return capped;
  const shares = new Array<Money<T, Code>>(count);
  const start = options?.method === 'last' ? count - spare : 0;
  for (let index = 0; index < count; index++)
    shares[index] = index >= start && index < start + spare ? larger : smaller;
  return shares;
}

/**
 * Equal shares need none of the weighing of `allocate`, which a page then need not ship. The lowest caps fill
 * first, and the other shares have two values at most. This gives both, and how many shares have the larger.
 * With caps it gives every share too.
 */
function equalShares<T, Code extends string>(
  engine: Engine<T>,
  total: Money<unknown, Code>,
  count: number,
  { method = 'first', scale, increment, caps }: Options = NO_OPTIONS,
): [capped: Money<T, Code>[] | undefined, larger: Money<T, Code>, smaller: Money<T, Code>, spare: number] {
  const { calculator, zero, one } = engine;
  checkMethod(method);
  if (caps !== undefined && count > 100)
    checkSize(engine, count, 1 + lengthOf(engine, amountAt(engine, total, total.scale)));
  const step = readStep(engine, total.currency, scale, increment);
  const limits = caps === undefined ? caps : readCaps(engine, total, step, caps, count);
  let steps = countSteps(engine, total, step, true);
  let open = readInteger(calculator, count, 'count');
  const unit = signedStep(engine, total, step);
  const shares = limits && new Array<Money<T, Code>>(count);
  if (shares) {
    const capped = [...limits.keys()].filter((index) => limits[index] !== undefined);
    for (const index of capped.sort((a, b) => calculator.compare(limits[a]!, limits[b]!))) {
      if (calculator.compare(calculator.multiply(limits[index]!, open), steps) > 0) break;
      shares[index] = engine.money(calculator.multiply(limits[index]!, unit), total.currency, step.scale);
      steps = calculator.subtract(steps, limits[index]!);
      open = calculator.subtract(open, one);
    }
    if (!calculator.compare(open, zero))
      open = calculator.compare(steps, zero) ? refuseCaps(total, caps) : one;
  }
  const each = calculator.integerDivide(steps, open);
  const spare = Number(calculator.toDigits(calculator.modulo(steps, open)));
  const smaller = engine.money(calculator.multiply(each, unit), total.currency, step.scale);
  const larger = spare
    ? engine.money(calculator.multiply(calculator.add(each, one), unit), total.currency, step.scale)
    : smaller;
  for (let turn = 0, given = 0; shares && turn < count; turn++)
    shares[method === 'last' ? count - 1 - turn : turn] ??= given++ < spare ? larger : smaller;
  return [shares, larger, smaller, spare];
}

/**
 * Like `allocate`, but every share is rounded toward zero and nobody gets the spare units.
 *
 * @example
 * const ten = money('10', USD);
 * const { shares, remainder } = allocateWithRemainder(ten, [1, 1, 1]);
 * [...shares, remainder].map(toDecimal); // ['3.33', '3.33', '3.33', '0.01']
 *
 * @throws The errors of `allocate`.
 */
export function allocateWithRemainder<T, Code extends string>(
  total: Money<T, Code>,
  ratios: NoInfer<Ratios<T>>,
  options?: NoInfer<Omit<AllocateOptions<T, Code>, 'method'>>,
): { shares: Money<T, Code>[]; remainder: Money<T, Code> } {
  checkOptionNames(options, OPTIONS.slice(1));
  const shares = attempt(engineOf(total), withRemainder<T, Code>, total, ratios, options);
  const remainder = shares.pop()!;
  return { shares, remainder };
}

function withRemainder<T, Code extends string>(
  engine: Engine<T>,
  total: Money<unknown, Code>,
  ratios: readonly unknown[],
  options: Options | undefined,
): Money<T, Code>[] {
  const shares = shareOut(engine, total, ratios, { ...options, method: NOBODY });
  const given = sum(shares);
  const scale = Math.max(total.scale, given.scale);
  const rest = engine.calculator.subtract(amountAt(engine, total, scale), amountAt(engine, given, scale));
  shares.push(transformScale(engine.money(rest, total.currency, scale), given.scale));
  return shares;
}
