import type { Calculator, Money } from '@exactmoney/core';
import { bindMoney, engineOf } from '@exactmoney/core/internal';
import { write } from './adapter.js';
import { narrow } from './result.js';
import type { Dinero, DineroCalculator, DineroFactory } from './types.js';
import { amountAt, read } from './value.js';

export function moneyOf<T, From, Code extends string>(
  calculator: Calculator<T>,
  d: Dinero<From, Code>,
): Money<T, Code> {
  const value = read(d);
  const { unit } = value;
  const held = typeof calculator.zero() === 'number' ? narrow(value) : value;
  const scale = Math.max(held.scale, 0);
  const amount = amountAt({ amount: held.amount, scale: held.scale, unit }, scale);
  const currency = { code: unit.code as Code, base: unit.bases, exponent: unit.exponent };
  return bindMoney(calculator)({ amount, currency, scale });
}

export function dineroOf<T, Code extends string>(
  dinero: DineroFactory<T>,
  calculator: DineroCalculator<T>,
  a: Money<unknown, Code>,
): Dinero<T, Code> {
  const own = (integer: number | string): T => write(calculator, BigInt(integer));
  const amount = own(engineOf(a).calculator.toDigits(a.amount));
  const { code, base, exponent } = a.currency;
  const currency = {
    code,
    base: typeof base === 'number' ? own(base) : base.map(own),
    exponent: own(exponent),
  };
  return dinero({ amount, currency, scale: own(a.scale) });
}
