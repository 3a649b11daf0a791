import { invalid } from '@exactmoney/core/internal';
import { readAmount, readScale, readWhole } from './adapter.js';
import { refuse } from './errors.js';
import { raise, times, type Integer } from '../integers.js';
import type { Dinero, DineroCalculator, DineroCurrency, DineroSnapshot } from './types.js';

/** A checked currency in plain numbers. `radix` is the product of `bases`. */
export interface Unit {
  readonly code: string;
  readonly bases: readonly number[];
  readonly radix: number;
  readonly exponent: number;
  /** The base and exponent in the caller's own types. */
  readonly given: Omit<DineroCurrency<unknown>, 'code'>;
}

/** One of our factories that has no `onCreate`, so that a result need not pass through it. */
export interface Maker extends Omit<Dinero<unknown>, 'toJSON'> {
  /** Whether the calculator is one of our two, which need not be asked if they hold a result. */
  readonly isBuiltIn: boolean;
}

/** What a Dinero object is worth, checked and exact at any size. */
export class Value {
  declare readonly amount: Integer;
  declare readonly scale: number;
  /** The scale that the program last asked for. It may rely on that one, so no snapshot goes below it. */
  declare readonly chosenScale: number;
  declare readonly unit: Unit;
  declare readonly maker: Maker | undefined;

  constructor(amount: Integer, scale: number, chosenScale: number, unit: Unit, maker: Maker | undefined) {
    this.amount = amount;
    this.scale = scale;
    this.chosenScale = chosenScale;
    this.unit = unit;
    this.maker = maker;
  }
}

/**
 * Given this, the `toJSON` of one of our objects returns its `Value`. So the value needs no property of
 * its own, and follows the function through a spread, a destructuring or a reactive proxy.
 */
export const VALUE: unique symbol = /* @__PURE__ */ Symbol('value');

function checkDinero<T>(d: Dinero<T>): void {
  if (typeof d?.toJSON !== 'function' || !d.calculator)
    invalid('An amount', d, 'made by dinero() or fromMoney()');
}

/** The amount, currency and scale of a Dinero object, as plain data. */
export function toSnapshot<T, Code extends string>(d: Dinero<T, Code>): DineroSnapshot<T, Code> {
  checkDinero(d);
  return d.toJSON();
}

export function readUnit<T>(calculator: DineroCalculator<T>, currency: DineroCurrency<T>): Unit {
  const base = currency?.base;
  const readBase = (part: unknown): number => Number(readWhole(calculator, part));
  const bases = Array.isArray(base) ? base.map(readBase) : [readBase(base)];
  const radix = bases.reduce((product, part) => product * part, 1);
  if (!bases.length || !Number.isSafeInteger(radix) || bases.some((part) => part < 1)) {
    invalid('currency.base', base, 'a positive integer, or a list of them');
  }
  const { code, exponent } = currency;
  return { code, bases, radix, exponent: readScale(calculator, exponent), given: { base, exponent } };
}

/** A new currency object, so that no caller holds the one that results share. */
export function currencyOf<T, Code extends string>({ code, given }: Unit): DineroCurrency<T, Code> {
  return { code, base: given.base, exponent: given.exponent } as DineroCurrency<T, Code>;
}

export function readSnapshot<T>(
  calculator: DineroCalculator<T>,
  snapshot: DineroSnapshot<T>,
  maker?: Maker,
): Value {
  const unit = readUnit(calculator, snapshot?.currency);
  const amount = readAmount(calculator, snapshot.amount);
  const scale = readScale(calculator, snapshot.scale);
  return new Value(amount, scale, scale, unit, maker);
}

/** The value of a Dinero object, ours or the original's. */
export function read<T>(d: Dinero<T>): Value {
  checkDinero(d);
  const found = (d as { toJSON(key: symbol): Value | DineroSnapshot<T> }).toJSON(VALUE);
  return found instanceof Value ? found : readSnapshot(d.calculator, found);
}

export function readAll<T>(list: readonly Dinero<T>[]): Value[] {
  if (!Array.isArray(list as unknown) || !list.length)
    invalid('The amounts', list, 'an array of one or more');
  return Array.from(list, read);
}

/** The amount at a scale that is no less than its own. */
export function amountAt(value: Pick<Value, 'amount' | 'scale' | 'unit'>, scale: number): Integer {
  return scale === value.scale
    ? value.amount
    : times(value.amount, raise(value.unit.radix, scale - value.scale));
}

/** The scale at which values meet: their largest, and never a negative one. */
export function commonScale(values: readonly Value[]): number {
  return values.reduce((most, { scale }) => Math.max(most, scale), 0);
}

export function sameUnit(a: Unit, b: Unit): boolean {
  return a.code === b.code && a.radix === b.radix && a.exponent === b.exponent;
}

export function inOneCurrency(values: readonly Value[]): boolean {
  return values.every(({ unit }) => sameUnit(unit, values[0]!.unit));
}

export function currenciesDiffer(values: readonly Value[]): never {
  return refuse('CURRENCY_MISMATCH', 'Objects must have the same currency', {
    currencies: values.map(({ unit }) => currencyOf(unit)),
  });
}

/** The common scale of two values, which must be in one currency. */
export function pairScale(a: Value, b: Value): number {
  if (!sameUnit(a.unit, b.unit)) currenciesDiffer([a, b]);
  return Math.max(a.scale, b.scale, 0);
}
