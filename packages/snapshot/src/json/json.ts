import type { Currency, Money, MoneyInput, Snapshot } from '@exactmoney/core';
import {
  checkLength,
  checkMoneyFields,
  checkObject,
  engineOf,
  fail,
  readCurrency,
  readScale,
  refuseDinero1,
  remember,
} from '@exactmoney/core/internal';
import { DAMAGED, label, readStoredInteger } from '../fields/stored-numbers.js';

const JSON_CURE =
  'A number in JSON loses digits past 2^53: store the amount as a string, as JSON.stringify(money) does.';

/** Reads a parsed snapshot. `path` leads each field's name in an error. */
export function readSnapshot(value: unknown, path: string): Snapshot {
  const fields = checkObject(value, 'Money in JSON', DAMAGED) as Record<keyof MoneyInput, unknown>;
  refuseDinero1(fields);
  const snapshot = {
    amount: readStoredInteger(fields.amount, `${path}amount`, JSON_CURE),
    currency: readCurrency(fields.currency as MoneyInput['currency'], DAMAGED),
    // Unlike `money()`, this has no default: a stored value that lost its scale has lost its point.
    scale: readScale(fields.scale, path ? label(`${path}scale`) : 'scale', DAMAGED),
  };
  checkMoneyFields(fields, snapshot);
  return snapshot;
}

// The text of format 1 is this head, the digits, and a tail that is the same for a whole column.
const HEAD = '{"amount":"';
const WRITTEN = /^{"amount":"(?:0|-?[1-9]\d*)"/;
const writtenTails = /* @__PURE__ */ new Map<Currency, string>();
let lastRead: { readonly tail: string; readonly currency: Currency; readonly scale: number } | undefined;

function tailOf({ code, base, exponent }: Currency, scale: number): string {
  return JSON.stringify({ amount: '', currency: { code, base, exponent }, scale }).slice(HEAD.length);
}

function writtenTail(currency: Currency, scale: number): string {
  if (scale !== currency.exponent) return tailOf(currency, scale);
  return writtenTails.get(currency) ?? remember(writtenTails, currency, tailOf(currency, scale));
}

/**
 * The text of `JSON.stringify(a)`, in a fraction of the time, for a text column, a queue or a cache.
 * For a `json` or `jsonb` column, bind `toSnapshot(a)` instead: postgres.js and most ORMs encode text
 * again, and store a JSON string whose fields SQL cannot reach.
 *
 * @example
 * const price = money('19.99', USD);
 * toJson(price) === JSON.stringify(price); // true
 * JSON.parse(toJson(price)).amount; // '1999'
 *
 * @throws `LIMIT_EXCEEDED` for an amount of more than 10,000 characters, which could not be read back.
 */
export function toJson(a: Money): string {
  const amount = checkLength(engineOf(a).calculator.toDigits(a.amount));
  return HEAD + amount + writtenTail(a.currency, a.scale);
}

/**
 * Reads one JSON or JSONB value into a snapshot for `money()`, whether the driver returns it as text
 * or parsed. Snapshots that Dinero.js stored open too.
 *
 * @example
 * const stored = JSON.stringify(money('19.99', USD));
 * toDecimal(money(fromJson(stored))); // '19.99'
 *
 * @throws `INVALID_SNAPSHOT` for text that is not JSON, or a missing, damaged or lossy field; `LIMIT_EXCEEDED`.
 */
export function fromJson(value: unknown): Snapshot {
  if (typeof value !== 'string') return readSnapshot(value, '');
  const tail = value.indexOf('"', HEAD.length);
  if (lastRead?.tail === value.slice(tail) && WRITTEN.test(value)) {
    return {
      amount: checkLength(value.slice(HEAD.length, tail)),
      currency: lastRead.currency,
      scale: lastRead.scale,
    };
  }

  let parsed: unknown;
  try {
    parsed = JSON.parse(value);
  } catch {
    fail(DAMAGED, '{value} is not JSON.', { value });
  }
  const snapshot = readSnapshot(parsed, '');
  const { currency, scale } = snapshot;
  if (WRITTEN.test(value)) lastRead = { tail: writtenTail(currency, scale), currency, scale };
  return snapshot;
}
