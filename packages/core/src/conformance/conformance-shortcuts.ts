// The part of `checkCalculator` that tests the optional methods. Each may give `undefined` instead of an answer.
import { show } from '../checks/errors.js';
import { parseDecimal, placePoint } from '../numbers/digits.js';
import { stepsAway, type RoundingMode } from '../calculator/modes.js';
import type { Calculator } from '../calculator/calculator.js';

export interface Judge<T> {
  /** Reports a result that is not `expected`, or an error where the calculator could hold that. */
  readonly check: (method: string, operands: unknown[], expected: bigint, run: () => T) => void;
  readonly report: (method: string, fault: string) => void;
}

const MODES: readonly RoundingMode[] = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfOdd',
];

const TEXTS = [
  '0',
  '-0.00',
  '7',
  '-19.9',
  '019.99',
  '90071992547409.93',
  '1.005',
  '',
  '-',
  '.',
  '1.2.3',
  '1,5',
  ' 1',
  '1-',
  '0x1',
  '1.000000000000000001',
];

const WEIGHTS = [
  [1],
  [1, 1, 1],
  [0, 3, 0, 4],
  [75, 25],
  [1, 5, 3, 1],
  [2 ** 52, 1, 3],
  /* @__PURE__ */ Array.from({ length: 20 }, (_, at) => at % 7),
];
const NO_WEIGHTS = [[], [0, 0], [2, -1], [NaN, 1], [null, 1], [{}, 1]];

function checkText<T>(calculator: Calculator<T>, held: readonly bigint[], { check, report }: Judge<T>): void {
  for (const scale of [0, 2, 18]) {
    for (const text of TEXTS) {
      const expected = parseDecimal(text, scale);
      const read = calculator.fromDecimal?.(text, scale);
      if (read === undefined) continue;
      if (expected?.scale === scale) check('fromDecimal', [text], BigInt(expected.digits), () => read);
      else report('fromDecimal', `fromDecimal(${show(text)}) must give undefined at scale ${scale}`);
    }
    for (const a of held) {
      const text = calculator.toDecimal?.(calculator.fromDigits(String(a)), scale);
      if (text !== undefined && text !== placePoint(String(a), scale))
        report('toDecimal', `toDecimal(${show(a)}, ${scale}) gives ${show(text)}`);
    }
  }
}

function checkMultiplyDivide<T>(
  calculator: Calculator<T>,
  held: readonly bigint[],
  { check }: Judge<T>,
): void {
  const own = (value: bigint): T => calculator.fromDigits(String(value));
  function under(a: bigint, b: bigint, divisor: bigint, rounding: RoundingMode): void {
    const rest = (a * b) % divisor;
    const quotient = (a * b) / divisor;
    const twice = rest < 0n ? -2n * rest : 2n * rest;
    const away =
      rest !== 0n &&
      stepsAway(rounding, rest < 0n, quotient % 2n !== 0n, twice < divisor ? -1 : twice > divisor ? 1 : 0);
    const expected = away ? quotient + (rest < 0n ? -1n : 1n) : quotient;
    check(
      'multiplyDivide',
      [a, b, divisor, rounding],
      expected,
      () => calculator.multiplyDivide!(own(a), own(b), own(divisor), rounding) ?? own(expected),
    );
  }
  // Every rest of a few small divisors under every mode, and then the edges, with modes and divisors in turn.
  for (const rounding of MODES) {
    for (const divisor of [1n, 2n, 3n, 4n, 10n])
      for (let a = -20n; a <= 20n; a++) under(a, 1n, divisor, rounding);
  }
  const divisors = held.filter((value) => value > 0n);
  let turn = 0;
  for (const a of held) {
    for (const b of held) {
      for (const divisor of [4n, 100n, divisors[turn % divisors.length]!])
        under(a, b, divisor, MODES[turn++ % MODES.length]!);
    }
  }
}

function largestRemainders(units: bigint, weights: readonly number[]): bigint[] {
  const total = weights.reduce((sum, weight) => sum + BigInt(weight), 0n);
  const parts = weights.map((weight) => ({
    share: (units * BigInt(weight)) / total,
    rest: (units * BigInt(weight)) % total,
  }));
  const spare = Number(parts.reduce((left, { share }) => left - share, units));
  const ranked = parts
    .map((part, place) => ({ part, place }))
    .sort((a, b) => Number(b.part.rest - a.part.rest) || a.place - b.place);
  for (const { part } of ranked.slice(0, spare)) part.share++;
  return parts.map(({ share }) => share);
}

function checkApportion<T>(calculator: Calculator<T>, held: readonly bigint[], { report }: Judge<T>): void {
  for (const units of held) {
    for (const weights of [...WEIGHTS, ...NO_WEIGHTS]) {
      const valid = units >= 0n && WEIGHTS.includes(weights as number[]);
      const expected = valid ? largestRemainders(units, weights as number[]).join() : undefined;
      const call = `apportion(${show(units)}, ${show(weights)})`;
      try {
        const shares = calculator.apportion!(calculator.fromDigits(String(units)), weights);
        const given = shares
          ?.map((share) => (Object.is(share, -0) ? '-0' : calculator.toDigits(share)))
          .join();
        if (given !== undefined && given !== expected)
          report('apportion', `${call} gives ${show(given)}, not ${show(expected)}`);
      } catch (error) {
        report('apportion', `${call} throws ${String(error)}`);
      }
    }
  }
}

/** `held` are sample values that the calculator can hold. */
export function checkShortcuts<T>(calculator: Calculator<T>, held: readonly bigint[], judge: Judge<T>): void {
  checkText(calculator, held, judge);
  if (calculator.multiplyDivide) checkMultiplyDivide(calculator, held, judge);
  if (calculator.apportion) checkApportion(calculator, held, judge);
}
