// The three forms of money on the wire.
import { toMinorUnits, type Currency, type MoneyError, type Snapshot } from '@exactmoney/core';
import {
  checkLength,
  checkMoneyFields,
  LIMIT,
  parseDecimal,
  placePoint,
  show,
  textOf,
} from '@exactmoney/core/internal';
import { readSnapshot } from '../json/json.js';
import type { Currencies } from './currencies.js';
import { isMoneyError, mustBe, orElse, refuse } from './issues.js';
import { exact, type Exact } from './limits.js';

/** Money in a request or a response, by the name of its form. */
export interface WireForms {
  snapshot: Snapshot;
  decimal: { amount: string; currency: string };
  minor: { amount: number; currency: string };
}

export type Form = keyof WireForms;
type Fields = Readonly<Record<string, unknown>>;

const SNAPSHOT_FIELDS: Readonly<Record<string, string>> = {
  amount: "a whole count of minor units, as a string of digits such as '1999'",
  scale: `a whole number from 0 to ${LIMIT}`,
  currency: 'an object with code, base and exponent',
  'currency.base': 'a whole number from 2, or a list of them, whose product is below 2^53',
  'currency.exponent': `a whole number from 0 to ${LIMIT}`,
};

const contradiction = (field: string): string =>
  `The field ${show(field)} is not read, and may change the amount. Leave it out.`;

function refuseSnapshot({ code, values }: MoneyError): never {
  const field = String(values.field);
  if (Object.keys(SNAPSHOT_FIELDS).includes(field)) mustBe(field, SNAPSHOT_FIELDS[field]!, values.value);
  if (code === 'LIMIT_EXCEEDED') refuse([], `A number must have at most ${LIMIT} characters.`);
  return refuse(/^(amount|scale|currency)\b/.test(field) ? field.split('.') : [], contradiction(field));
}

function snapshotIn(value: unknown): Snapshot {
  try {
    return readSnapshot(value, '');
  } catch (error) {
    if (!isMoneyError(error)) throw error;
    return refuseSnapshot(error);
  }
}

/** A sender who adds `scale` or the like must mean by it what was read. */
function checkFurtherFields(fields: Fields, read: Snapshot<unknown>): void {
  if (fields.scale != null && fields.scale !== read.scale) refuse(['scale'], contradiction('scale'));
  orElse(
    () => checkMoneyFields(fields, read),
    ({ values }) => refuse([String(values.field)], contradiction(String(values.field))),
  );
}

function readDecimal(fields: Fields, currency: Currency): Exact {
  const { amount } = fields;
  if (typeof amount !== 'string' || !/^-?\d+(\.\d+)?$/.test(amount))
    mustBe('amount', "a decimal in a string, such as '19.99'", amount);
  // Beside '1999', `decimals: 2` may mean 19.99. So only the decimals as written agree.
  const { digits, scale } = parseDecimal(amount)!;
  checkFurtherFields(fields, { amount: digits, currency: { ...currency, exponent: scale }, scale });
  return orElse(
    () => exact(amount, currency),
    () => mustBe('amount', `exact in ${show(currency.code)}`, amount),
  );
}

function readMinor(fields: Fields, currency: Currency): Exact {
  const { amount } = fields;
  if (!Number.isSafeInteger(amount))
    mustBe('amount', 'a whole number of minor units such as 1999, of a size below 2^53', amount);
  const read = { amount: amount as number, currency, scale: currency.exponent };
  checkFurtherFields(fields, read);
  return exact(read);
}

export function readForm(form: Form, value: unknown, currencies: Currencies | undefined): Exact | Snapshot {
  if (typeof value !== 'object' || !value || Array.isArray(value)) {
    const fields = form === 'snapshot' ? 'amount, currency and scale' : 'amount and currency';
    refuse([], `Money must be an object with ${fields}, not ${show(value)}.`);
  }
  if (form === 'snapshot') {
    const { amount, currency, scale } = snapshotIn(value);
    return { amount, currency: currencies?.match(currency) ?? currency, scale };
  }
  const fields = value as Fields;
  return (form === 'decimal' ? readDecimal : readMinor)(fields, currencies!.byCode(fields.currency));
}

/** Refuses money that the form cannot hold. */
export function writeForm(form: Form, amount: Exact): WireForms[Form] {
  if (form === 'snapshot') return amount.toJSON();
  const { code: currency, base, exponent } = amount.currency;
  if (form === 'decimal') {
    const { digits, scale } =
      parseDecimal(textOf(amount), base === 10 ? exponent : undefined) ??
      mustBe('amount', 'a decimal that ends', amount);
    return { amount: checkLength(placePoint(digits, scale)), currency };
  }
  const units = orElse(
    () => Number(toMinorUnits(amount)),
    () => mustBe('amount', 'a whole number of minor units', amount),
  );
  if (!Number.isSafeInteger(units)) refuse(['amount'], `amount is too large: ${show(amount)}.`);
  return { amount: units, currency };
}
