import { checkLimit, invalid, power } from '@exactmoney/core/internal';
import { engine, readAmount, readScale, readWhole, write } from './adapter.js';
import { refuse } from './errors.js';
import type { Dinero, DineroCalculator, DineroCurrency, DineroSnapshot } from './types.js';

/** A currency in plain numbers. `radix` is the product of `bases`. */
export interface Unit {
  readonly code: string;
  readonly bases: readonly number[];
  readonly radix: number;
  readonly exponent: number;
}

/** A Dinero object, ours or the original's, as the engine needs it. */
export interface Value<T, Code extends string = string> extends Unit {
  readonly source: Dinero<T, Code>;
  readonly currency: DineroCurrency<T, Code>;
  readonly amount: bigint;
  readonly scale: number;
}

/** The amount, currency and scale of a Dinero object, as plain data. */
export function toSnapshot<T, Code extends string>(d: Dinero<T, Code>): DineroSnapshot<T, Code> {
  if (typeof d?.toJSON !== 'function' || !d.calculator)
    invalid('An amount', d, 'made by dinero() or fromMoney()');
  return d.toJSON();
}

export function readUnit<T>(calculator: DineroCalculator<T>, currency: DineroCurrency<T>): Unit {
  const parts: readonly unknown[] = Array.isArray(currency?.base) ? currency.base : [currency?.base];
  const bases = parts.map((part) => Number(readWhole(calculator, part)));
  const radix = bases.reduce((product, base) => product * base, 1);
  if (!bases.length || !Number.isSafeInteger(radix) || bases.some((base) => base < 1)) {
    invalid('currency.base', currency?.base, 'a positive integer, or a list of them');
  }
  return { code: currency.code, bases, radix, exponent: readScale(calculator, currency.exponent) };
}

export function read<T, Code extends string>(source: Dinero<T, Code>): Value<T, Code> {
  const snapshot = toSnapshot(source);
  const { calculator } = source;
  const { currency } = snapshot;
  const { code, bases, radix, exponent } = readUnit(calculator, currency);
  const amount = readAmount(calculator, snapshot.amount);
  return {
    source,
    currency,
    code,
    bases,
    radix,
    exponent,
    amount,
    scale: readScale(calculator, snapshot.scale),
  };
}

export function readAll<T, Code extends string>(list: readonly Dinero<T, Code>[]): Value<T, Code>[] {
  if (!Array.isArray(list as unknown) || !list.length)
    invalid('The amounts', list, 'an array of one or more');
  return Array.from(list, read);
}

/** A result, made by the operand's own factory: so it keeps its calculator, formatter and `onCreate`. */
export function make<T, Code extends string>(
  { source, currency }: { readonly source: Dinero<T>; readonly currency: DineroCurrency<T, Code> },
  amount: bigint,
  scale: number,
): Dinero<T, Code> {
  checkLimit('scale', Math.abs(scale));
  const { calculator } = source;
  return source.create({
    amount: write(calculator, amount),
    currency,
    scale: write(calculator, BigInt(scale)),
  });
}

/** The amount at a scale that is no less than its own. */
export function amountAt(value: { amount: bigint; radix: number; scale: number }, scale: number): bigint {
  return engine.calculator.multiply(value.amount, power(engine, value.radix, scale - value.scale));
}

/** The scale at which values meet: their largest, and never a negative one. */
export function commonScale(values: readonly { readonly scale: number }[]): number {
  return values.reduce((most, { scale }) => Math.max(most, scale), 0);
}

export function inOneCurrency(units: readonly Unit[]): boolean {
  const { code, radix, exponent } = units[0]!;
  return units.every((unit) => unit.code === code && unit.radix === radix && unit.exponent === exponent);
}

/** Amounts of one currency at their common scale, and the first operand. */
export function align<T, Code extends string>(
  list: readonly Dinero<T, Code>[],
): { first: Value<T, Code>; amounts: bigint[]; scale: number } {
  const values = readAll(list);
  if (!inOneCurrency(values)) {
    refuse('CURRENCY_MISMATCH', 'Objects must have the same currency', {
      currencies: values.map(({ currency }) => currency),
    });
  }
  const scale = commonScale(values);
  return { first: values[0]!, amounts: values.map((value) => amountAt(value, scale)), scale };
}
