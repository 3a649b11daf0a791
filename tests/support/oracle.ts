// Exact arithmetic on BigInt fractions that shares nothing with the library. It rounds by choosing
// between the two neighbours, where the library truncates and then steps away from zero.
import fc from 'fast-check';

export const MODES = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfOdd',
];

export const abs = (value) => (value < 0n ? -value : value);
export const ten = (exponent) => 10n ** BigInt(exponent);

export function roundFraction(top, bottom, mode) {
  if (bottom < 0n) return roundFraction(-top, -bottom, mode);
  const floor = (top - (((top % bottom) + bottom) % bottom)) / bottom;
  if (floor * bottom === top) return floor;
  const ceil = floor + 1n;
  const [trunc, expand] = top < 0n ? [ceil, floor] : [floor, ceil];
  const [even, odd] = floor % 2n === 0n ? [floor, ceil] : [ceil, floor];
  const choices = { floor, ceil, trunc, expand, even, odd };
  if (!mode.startsWith('half')) return choices[mode];
  const side = 2n * top - (floor + ceil) * bottom;
  if (side === 0n) return choices[mode.slice(4).toLowerCase()];
  return side < 0n ? floor : ceil;
}

/** The least scale from `least` that holds the fraction, and its amount there. */
export function exactly(top, bottom, least, radix = 10n) {
  for (let scale = least; scale < 200; scale++) {
    const scaled = top * radix ** BigInt(scale);
    if (scaled % bottom === 0n) return { amount: scaled / bottom, scale };
  }
  return undefined;
}

export function decimalText(amount, scale) {
  const decimals = scale ? `.${String(abs(amount) % ten(scale)).padStart(scale, '0')}` : '';
  return `${amount < 0n ? '-' : ''}${abs(amount) / ten(scale)}${decimals}`;
}

export const SAFE = 2n ** 53n - 1n;

/** Safe integers of both signs: small ones, which tie often, and ones next to 2^53. */
export const amounts = fc.oneof(
  fc.bigInt(-2000n, 2000n),
  fc.bigInt(-SAFE, SAFE),
  fc.bigInt(SAFE - 1000n, SAFE),
  fc.bigInt(-SAFE, 1000n - SAFE),
);

export function check(property, numRuns = 300) {
  void fc.assert(property, { seed: 4217, numRuns });
}
