import type { RoundingMode } from '@exactmoney/core';
import { divide, round as roundDecimal } from '@exactmoney/decimal';
import type { FinancialNumberValue, NumberInput } from './types.js';
import { read, readPlaces } from './value.js';

function adjust(number: NumberInput, target: number | bigint, rounding: RoundingMode): FinancialNumberValue {
  const places = readPlaces(target);
  const { amount } =
    places < 0
      ? divide(read(number), `1e${-places}`, { scale: 0, rounding })
      : roundDecimal(read(number), { scale: places, rounding });
  return { value: amount, decimal_places: BigInt(places) };
}

/** The default strategy: it drops the spare digits. */
export function trim(number: NumberInput, targetDecimalPlaces: number | bigint): FinancialNumberValue {
  return adjust(number, targetDecimalPlaces, 'trunc');
}

/** The strategy that rounds to the nearest, and a half away from zero. */
export function round(number: NumberInput, targetDecimalPlaces: number | bigint): FinancialNumberValue {
  return adjust(number, targetDecimalPlaces, 'halfExpand');
}
