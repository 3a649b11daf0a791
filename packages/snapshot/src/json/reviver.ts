import { isMoney, type Money, type MoneyFactory, type Snapshot } from '@exactmoney/core';
import { checkFactory, checkOptionNames, fail } from '@exactmoney/core/internal';
import { readSnapshot } from './json.js';

/** Only the three fields make a snapshot: turning a larger object into money would lose the rest. */
function isSnapshot(value: unknown): boolean {
  if (typeof value !== 'object' || !value || !('amount' in value && 'scale' in value && 'currency' in value))
    return false;
  const { amount, currency } = value;
  const described =
    typeof currency === 'object' && (!currency || 'base' in currency || 'exponent' in currency);
  return described && !isMoney(amount) && Object.keys(value).length === 3;
}

/**
 * A reviver for `JSON.parse` that restores money nested anywhere. It takes an object for money when
 * that has just `amount`, `currency` and `scale`, and its currency is an object.
 *
 * @example
 * const text = JSON.stringify({ lines: [{ price: money('19.99', USD) }] });
 * toDecimal(JSON.parse(text, moneyReviver({ money })).lines[0].price); // '19.99'
 *
 * @throws From `JSON.parse`: `INVALID_SNAPSHOT` for damaged money; `OVERFLOW`, `LIMIT_EXCEEDED`.
 */
export function moneyReviver<T>(options: {
  readonly money: MoneyFactory<T>;
}): (key: string, value: unknown) => unknown {
  checkOptionNames(options, ['money']);
  const money = checkFactory(options?.money);
  return (key, value) =>
    isSnapshot(value) ? money(isMoney(value) ? value : readSnapshot(value, key && `${key}.`)) : value;
}

/** A document after `reviveMoney`: each snapshot in its type is money. */
export type Revived<Document, T> =
  Document extends Snapshot<unknown, infer Code>
    ? Money<T, Code>
    : Document extends Date
      ? Document
      : Document extends object
        ? { [Key in keyof Document]: Revived<Document[Key], T> }
        : Document;

/**
 * `moneyReviver` for a document that the driver has already parsed, as from JSONB. It returns a copy
 * of the arrays and plain objects, and leaves other objects as they are.
 *
 * @example
 * const row = { prices: [toSnapshot(money('19.99', USD))] };
 * reviveMoney(row, { money }).prices.map(toDecimal); // ['19.99']
 *
 * @throws `INVALID_SNAPSHOT` for damaged money; `LIMIT_EXCEEDED` for a cycle, or more than 1,000 levels.
 */
export function reviveMoney<Document, T>(
  document: Document,
  options: { readonly money: MoneyFactory<T> },
): Revived<Document, T> {
  const revive = moneyReviver(options);
  function walk(key: string, value: unknown, depth: number): unknown {
    if (typeof value !== 'object' || !value) return value;
    if (depth > 1000) fail('LIMIT_EXCEEDED', 'The document has a cycle, or more than 1,000 levels.');
    if (Array.isArray(value)) return value.map((item, index) => walk(String(index), item, depth + 1));
    const prototype: unknown = Object.getPrototypeOf(value);
    if (prototype && Object.getPrototypeOf(prototype)) return isMoney(value) ? revive(key, value) : value;
    return revive(
      key,
      Object.fromEntries(Object.entries(value).map(([name, item]) => [name, walk(name, item, depth + 1)])),
    );
  }
  return walk('', document, 0) as Revived<Document, T>;
}
