import { invalid, placePoint, power, rescale } from '@exactmoney/core/internal';
import { write } from '../values/adapter.js';
import { refuse } from '../values/errors.js';
import { engine, toBigint } from '../integers.js';
import type { Dinero, DineroTransformer } from '../values/types.js';
import { amountAt, currencyOf, read, type Value } from '../values/value.js';

/** `amount / unit` with `least` decimals or more, or `undefined` where the decimals never end. */
export function decimalText(amount: bigint, unit: bigint, least: number): string | undefined {
  const exact = rescale(engine, { code: '', base: 10, exponent: least }, amount, unit, 0);
  return exact && placePoint(String(exact.amount), exact.scale);
}

/** Has the user's formatter print the digits on each side of the point. */
function throughFormatter<T>({ calculator, formatter }: Dinero<T>, text: string): string {
  // Every object has some toString, but only a formatter's own prints its argument.
  const { toString } = formatter;
  if (
    typeof toString !== 'function' ||
    toString === Object.prototype.toString ||
    Array.isArray(formatter) ||
    Object(formatter) !== formatter
  )
    invalid('formatter', formatter, 'an object with toNumber and toString');
  const print = (digits: string): string => {
    const printed = formatter.toString(write(calculator, BigInt(digits)));
    // An exponent, as big.js prints from 1e21, would change the value.
    return /\de[+-]?\d/i.test(printed) ? digits : printed;
  };
  const [whole, fraction] = text.split('.') as [string, string?];
  const left = whole === '-0' ? `-${print('0')}` : print(whole);
  return fraction === undefined ? left : `${left}.${print(fraction).padStart(fraction.length, '0')}`;
}

function textOf<T>(d: Dinero<T>, value: Value): string | undefined {
  const { given, radix } = value.unit;
  if (Array.isArray(given.base) || radix % 10) return undefined;
  const scale = Math.max(value.scale, 0);
  const amount = amountAt(value, scale);
  if (radix !== 10) {
    const unit = power(engine, radix, scale);
    return decimalText(toBigint(amount), unit, String(unit).length - 1);
  }
  const text = placePoint(String(amount), scale);
  const { formatter } = d;
  return !formatter || formatter.toString === String ? text : throughFormatter(d, text);
}

/** The amount as decimal text, or what `transformer` makes of that. */
export function toDecimal<T, Code extends string>(d: Dinero<T, Code>): string;
/** The amount as decimal text, or what `transformer` makes of that. */
export function toDecimal<T, Out, Code extends string>(
  d: Dinero<T, Code>,
  transformer: DineroTransformer<T, Out, string, Code>,
): Out;
export function toDecimal<T>(d: Dinero<T>, transformer?: DineroTransformer<T, unknown, string>): unknown {
  const source = read(d);
  const currency = currencyOf<T, string>(source.unit);
  const value = textOf(d, source) ?? refuse('INVALID_ARGUMENT', 'Currency is not decimal', { currency });
  return typeof transformer === 'function' ? transformer({ value, currency }) : value;
}

/** The major units and each kind of minor unit, or what `transformer` makes of them. */
export function toUnits<T, Code extends string>(d: Dinero<T, Code>): readonly T[];
/** The major units and each kind of minor unit, or what `transformer` makes of them. */
export function toUnits<T, Out, Code extends string>(
  d: Dinero<T, Code>,
  transformer: DineroTransformer<T, Out, readonly T[], Code>,
): Out;
export function toUnits<T>(d: Dinero<T>, transformer?: DineroTransformer<T, unknown, readonly T[]>): unknown {
  const source = read(d);
  const scale = Math.max(source.scale, 0);
  const value: T[] = [];
  let rest = toBigint(amountAt(source, scale));
  for (const base of [...source.unit.bases].reverse()) {
    const size = power(engine, base, scale);
    value.unshift(write(d.calculator, engine.calculator.modulo(rest, size)));
    rest = engine.calculator.integerDivide(rest, size);
  }
  value.unshift(write(d.calculator, rest));
  return typeof transformer === 'function'
    ? transformer({ value, currency: currencyOf(source.unit) })
    : value;
}
