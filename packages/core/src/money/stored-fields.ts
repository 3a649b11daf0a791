import { DECIMALS, recordCheck } from '../checks/fields.js';
import { textOfValue } from '../numbers/digits.js';
import { radixOf } from './currency.js';
import { isMoney, type Snapshot } from './money.js';

/** Text that is no number, as in `precision: 'high'`, is about something else. */
function isOneOf(value: unknown, ...numbers: unknown[]): boolean {
  const text = textOfValue(value);
  return !/^-?[\d.]+$/.test(text) || numbers.some((number) => Number(textOfValue(number)) === Number(text));
}

/** Refuses a field of an object or a row that gives its amount otherwise than `amount`, `currency` and `scale` do. */
export const checkMoneyFields: (record: object, read: Snapshot<unknown>) => void =
  /* @__PURE__ */ recordCheck(
    ['amount', 'currency', 'scale'],
    [
      [DECIMALS, 'scale', (value, _, { scale, currency }) => isOneOf(value, scale, currency.exponent)],
      [
        /^(divisor|subunittounit)$/,
        'scale, a count of decimals',
        (value, _, { scale, currency }) => isOneOf(value, radixOf(currency.base) ** scale),
      ],
      [
        /^(amount(in)?)?(cents?|minor(units?)?)(amount)?$/,
        'amount, in minor units',
        (value, _, read) =>
          isOneOf(value, (isMoney(read) ? read.toJSON() : read).amount, read.currency.exponent),
      ],
      [
        /^currency(code|iso)$/,
        'currency',
        (value, _, { currency }) =>
          !/^[a-z]{3}$/i.test(textOfValue(value)) || String(value).toUpperCase() === currency.code,
      ],
    ],
    'INVALID_SNAPSHOT',
  );
