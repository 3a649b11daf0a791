import type { Factor, Fraction } from '@exactmoney/core';
import { placePoint, printed, readDecimal } from '@exactmoney/core/internal';

/** A quantity that has been read, in a form that goes through JSON. */
export function storedQuantity(quantity: Factor): string | Fraction {
  if (Number.isSafeInteger(quantity)) return `${quantity as number}`;
  if (typeof quantity !== 'object') return printed(quantity);
  if ('numerator' in quantity && !('amount' in quantity))
    return { numerator: storedInteger(quantity.numerator), denominator: storedInteger(quantity.denominator) };
  const { digits, scale } = readDecimal(quantity, 'quantity');
  return placePoint(digits, scale);
}

function storedInteger(value: unknown): number | string {
  return typeof value === 'number' ? value : String(value);
}
