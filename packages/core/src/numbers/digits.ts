import { checkLength, checkLimit } from '../checks/limits.js';

/** A decimal as text, in the form a calculator reads: `digits / 10 ** scale`. */
export interface Digits {
  readonly digits: string;
  readonly scale: number;
}

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

/**
 * Reads plain decimal text at the least scale, from `least` up, that holds it. Without `least` it
 * keeps the decimals as written. Other text gives `undefined`.
 */
export function parseDecimal(text: string, least?: number): Digits | undefined {
  const match = DECIMAL.exec(checkLength(text));
  if (!match) return undefined;
  const fraction = match[3] ?? '';
  let digits = match[2] + fraction;
  let scale = fraction.length - Number(match[4] ?? 0);
  checkLimit('An exponent', Math.abs(scale));
  least ??= Math.max(scale, 0);

  let end = digits.length;
  for (; scale > least && digits[end - 1] === '0'; scale--) end--;
  digits = digits.slice(0, end).replace(/^0+/, '');
  if (!digits) return { digits: '0', scale: least };
  if (match[1] === '-') digits = `-${digits}`;
  return scale < least ? { digits: digits + '0'.repeat(least - scale), scale: least } : { digits, scale };
}

/** Writes `digits / 10 ** scale` with `scale` decimals. */
export function placePoint(digits: string, scale: number): string {
  if (!scale) return digits;
  const negative = digits[0] === '-';
  const point = digits.length - scale;
  if (point > (negative ? 1 : 0)) return digits.slice(0, point) + '.' + digits.slice(point);
  return (negative ? '-0.' : '0.') + (negative ? digits.slice(1) : digits).padStart(scale, '0');
}

/** What `String` gives, or nothing for an object that cannot be printed, as `{"toString":1}` cannot. */
export function textOfValue(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '';
  }
}

/** A value as it prints. QuickJS gives some powers of two 17 digits, where the next 16 up are the same number. */
export function printed(value: string | number | bigint): string {
  const text = textOfValue(value);
  const long = typeof value === 'number' && /^(-?\d)\.(\d{15})\de(.+)/.exec(text);
  if (!long) return text;
  const next = String(BigInt(long[1]! + long[2]!) + (value < 0 ? -1n : 1n));
  const digits = next.replace(/0+$/, '');
  const shorter = `${digits}e${Number(long[3]) - 15 + next.length - digits.length}`;
  return Number(shorter) === value ? shorter : text;
}
