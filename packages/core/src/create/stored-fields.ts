import { bare, DECIMALS, unread } from '../checks/fields.js';
import { remember } from '../checks/limits.js';
import { textOfValue } from '../numbers/digits.js';
import { radixOf } from '../currency/currency.js';
import { isMoney, type Snapshot } from '../money/money.js';

/** Text that is no number, as in `precision: 'high'`, is about something else. */
function isOneOf(value: unknown, ...numbers: unknown[]): boolean {
  const text = textOfValue(value);
  return !/^-?[\d.]+$/.test(text) || numbers.some((number) => Number(textOfValue(number)) === Number(text));
}

type Lookalike = readonly [
  /** Matches a name in lower case and without its separators. */
  names: RegExp,
  /** What to use instead. */
  ours: string,
  /** Whether the value says nothing but what was read anyway. */
  agrees: (value: unknown, read: Snapshot<unknown>) => boolean,
];

const LOOKALIKES: readonly Lookalike[] = [
  [DECIMALS, 'scale', (value, read) => isOneOf(value, read.scale, read.currency.exponent)],
  [
    /^(divisor|subunittounit)$/,
    'scale, in decimals',
    (value, read) => isOneOf(value, radixOf(read.currency.base) ** read.scale),
  ],
  [
    /^(amount(in)?)?(cents?|minor(units?)?)(amount)?$/,
    'amount, in minor units',
    (value, read) => isOneOf(value, (isMoney(read) ? read.toJSON() : read).amount, read.currency.exponent),
  ],
  [
    /^currency(code|iso)$/,
    'currency',
    (value, read) =>
      !/^[a-z]{3}$/i.test(textOfValue(value)) || textOfValue(value).toUpperCase() === read.currency.code,
  ],
];

const met = /* @__PURE__ */ new Map<string, readonly Lookalike[]>();

/** Refuses a field of an object or a row that gives its amount otherwise than `amount`, `currency` and `scale` do. */
export function checkMoneyFields(record: object, read: Snapshot<unknown>): void {
  for (const name in record) {
    if (name === 'amount' || name === 'currency' || name === 'scale') continue;
    const alike =
      met.get(name) ??
      remember(
        met,
        name,
        LOOKALIKES.filter(([names]) => names.test(bare(name))),
      );
    for (const [, ours, agrees] of alike) {
      const value = (record as Record<string, unknown>)[name];
      if (value != null && !agrees(value, read)) unread(name, value, ours, 'INVALID_SNAPSHOT');
    }
  }
}
