import type { Calculator, Money } from '@exactmoney/core';
import { bindMoney, engineOf } from '@exactmoney/core/internal';
import { write } from './adapter.js';
import type { Dinero, DineroCalculator, DineroFactory } from './types.js';
import { amountAt, commonScale, read } from './value.js';

export function moneyOf<T, From, Code extends string>(
  calculator: Calculator<T>,
  d: Dinero<From, Code>,
): Money<T, Code> {
  const value = read(d);
  const scale = commonScale([value]);
  const currency = { code: value.currency.code, base: value.bases, exponent: value.exponent };
  return bindMoney(calculator)({ amount: amountAt(value, scale), currency, scale });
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
