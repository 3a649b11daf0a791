import { MoneyError } from '@exactmoney/core';
import { checkLength, checkLimit, invalid, readDigits, show } from '@exactmoney/core/internal';
import { decimal, type Decimal } from '@exactmoney/decimal';
import { plainDecimal } from '@exactmoney/decimal/internal';
import type { FinancialNumberValue, NumberInput } from './types.js';

/** Where a number from here keeps its value, so that an operand need not be read again. */
export const DECIMAL: unique symbol = /* @__PURE__ */ Symbol('decimal');

export interface Own {
  readonly [DECIMAL]: Decimal;
}

/** Reads a count of decimal places. A negative one counts zeros before the point. */
export function readPlaces(places: number | bigint): number {
  const count = Number(
    typeof places === 'bigint' && places >= 0n && places < 256n
      ? places
      : readDigits(places, 'decimalPlaces'),
  );
  checkLimit('decimalPlaces', Math.abs(count));
  return count;
}

export function read(input: NumberInput): Decimal {
  if (typeof input === 'string') return plainDecimal(input) ?? readText(input);
  return (input as Partial<Own> | null)?.[DECIMAL] ?? readFields(input);
}

function readText(input: string): Decimal {
  if (/^[+-]?\d+(?:\.\d+)?$/.test(checkLength(input))) return decimal(input);
  const quoted = input.length > 100 ? show(input) : `"${input}"`;
  throw new MoneyError('INVALID_AMOUNT', `Invalid input ${quoted}`, { input });
}

function readFields(input: Exclude<NumberInput, string>): Decimal {
  if (typeof input === 'bigint') return decimal(input);
  const fields = (typeof input?.valueOf === 'function' ? input.valueOf() : undefined) as
    | Partial<FinancialNumberValue>
    | undefined;
  if (fields?.value === undefined || fields.decimal_places === undefined) {
    return invalid('A number', input, 'decimal text, a bigint or a financial number', 'INVALID_AMOUNT');
  }
  const amount =
    typeof fields.value === 'bigint' ? fields.value : readDigits(fields.value, 'value', 'INVALID_AMOUNT');
  const scale = readPlaces(fields.decimal_places);
  return decimal(
    scale < 0 ? `${readDigits(amount, 'value', 'INVALID_AMOUNT')}e${-scale}` : { amount, scale },
  );
}

export function valueOf({ amount, scale }: Decimal): FinancialNumberValue {
  return { value: amount, decimal_places: BigInt(scale) };
}
