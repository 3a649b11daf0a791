import { invalid } from '../checks/errors.js';

/** The modes of `Intl.NumberFormat`, and `halfOdd`. */
export type RoundingMode =
  | 'ceil'
  | 'floor'
  | 'expand'
  | 'trunc'
  | 'halfCeil'
  | 'halfFloor'
  | 'halfExpand'
  | 'halfTrunc'
  | 'halfEven'
  | 'halfOdd';

/**
 * A mode, or a function that says whether to step away from zero. The function is called only when
 * something is dropped: `odd` is about the last digit kept, and `half` compares the dropped part with
 * one half.
 *
 * @example
 * const pastHalf: Rounding = ({ half }) => half > 0;
 * toDecimal(round(money('1.005', USD), { rounding: pastHalf })); // '1.00'
 */
export type Rounding =
  | RoundingMode
  | ((dropped: { readonly negative: boolean; readonly odd: boolean; readonly half: -1 | 0 | 1 }) => boolean);

/** The library's one rounding decision. */
export function stepsAway(rounding: Rounding, negative: boolean, odd: boolean, half: -1 | 0 | 1): boolean {
  switch (rounding) {
    case 'halfExpand':
      return half >= 0;
    case 'halfEven':
      return half ? half > 0 : odd;
    case 'halfOdd':
      return half ? half > 0 : !odd;
    case 'halfCeil':
      return half ? half > 0 : !negative;
    case 'halfFloor':
      return half ? half > 0 : negative;
    case 'halfTrunc':
      return half > 0;
    case 'ceil':
      return !negative;
    case 'floor':
      return negative;
    case 'expand':
      return true;
    case 'trunc':
      return false;
  }
  const away: unknown = typeof rounding === 'function' ? rounding({ negative, odd, half }) : null;
  return typeof away === 'boolean'
    ? away
    : invalid(
        'rounding',
        rounding,
        "a mode such as 'halfExpand' (half up), 'halfEven', 'floor' or 'ceil', or return a boolean",
      );
}

/** Refuses an unknown mode, also where the value at hand needs no rounding. */
export function checkRounding(rounding: Rounding): void {
  if (typeof rounding !== 'function') stepsAway(rounding, false, false, 0);
}
