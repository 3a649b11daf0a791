// Callers of Dinero 1 work factors out in floats, so `1 / 6` must mean a sixth and `0.1 + 0.2` three tenths.
import { parseDecimal, printed, remember, type Ratio } from '@exactmoney/core/internal';
import { fitsNumber, raise, type Integer } from '../dinero/integers.js';

const MOST_TYPED_DIGITS = 12;
const LARGEST_DENOMINATOR = 1_000_000n;
const TOLERANCE_BITS = 50n;

const recent = /* @__PURE__ */ new Map<unknown, Ratio<Integer>>();

const compact = (value: bigint): Integer => (fitsNumber(value) ? Number(value) : value);

/** The first continued-fraction convergent within 2^-50 × max(1, |x|), if its denominator is small enough. */
function convergent(x: number): Ratio<Integer> | undefined {
  let [whole, bits] = [Math.abs(x), 0];
  // Multiplying by a power of two is exact, so `top / bottom` is the very float.
  for (; !Number.isInteger(whole); bits += 16) whole *= 2 ** 16;
  const [top, bottom] = [BigInt(whole), 1n << BigInt(bits)];
  const size = top > bottom ? top : bottom;
  let [dividend, rest] = [top, bottom];
  let [p, q, lastP, lastQ] = [1n, 0n, 0n, 1n];
  for (;;) {
    const term = dividend / rest;
    [dividend, rest] = [rest, dividend % rest];
    [p, q, lastP, lastQ] = [term * p + lastP, term * q + lastQ, p, q];
    if (q > LARGEST_DENOMINATOR) return undefined;
    // Euclid's remainder is |top × q − bottom × p|.
    if (rest << TOLERANCE_BITS <= size * q)
      return { numerator: compact(x < 0 ? -p : p), denominator: Number(q) };
  }
}

function readNewFactor(factor: unknown): Ratio<Integer> | undefined {
  const isNumber = typeof factor === 'number';
  if (!isNumber && typeof factor !== 'string') return undefined;
  const read = parseDecimal(isNumber ? printed(factor) : factor.trim(), 0);
  if (!read) return undefined;
  const { digits, scale } = read;
  const isWorkedOut = isNumber && digits.replace(/^-|0+$/g, '').length > MOST_TYPED_DIGITS;
  const ratio = (isWorkedOut ? convergent(factor) : undefined) ?? {
    numerator: digits.length < 16 ? Number(digits) : compact(BigInt(digits)),
    denominator: raise(10, scale),
  };
  return remember(recent, factor, ratio);
}

/** A finite number or decimal text as an exact fraction, and anything else as `undefined`. */
export function readFactor(factor: unknown): Ratio<Integer> | undefined {
  if (Number.isSafeInteger(factor)) return { numerator: factor as number, denominator: 1 };
  return recent.get(factor) ?? readNewFactor(factor);
}
