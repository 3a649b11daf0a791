import { calculator as number } from '@exactmoney/calculator-number';
import { isMoney, type Factor, type Money, type MoneyFactory } from '@exactmoney/core';
import {
  attempt,
  bindMoney,
  checkObject,
  checkOptionNames,
  engineOf,
  engineOfFactory,
  fail,
  invalid,
  readCurrency,
  textOfValue,
  type Engine,
} from '@exactmoney/core/internal';
import { Account, rateKey } from './account.js';
import { blame, Ledger, taxRow } from './ledger.js';
import type { PricedAdjustment, PricedOrder, Refund, RefundedItem, TaxRow, Totals } from './order.js';
import { totalOf } from './pro-rata.js';

/** What comes back of one line or adjustment. */
export interface ReturnedItem {
  readonly id: string;
  /** The default is all that remains. A whole adjustment has quantity 1. */
  readonly quantity?: Factor | undefined;
}

interface Request {
  readonly priced: PricedOrder;
  readonly returned: readonly ReturnedItem[];
  readonly earlierRefunds: readonly Refund[];
}

function checkShape<Given extends Refund | PricedOrder>(given: Given, field: string, maker: string): Given {
  return Array.isArray(given?.lines) && Array.isArray(given.adjustments)
    ? given
    : invalid(field, given, `made by ${maker}()`);
}

/** Adds up the items, with one tax row for each code and rate. */
function totalsOf<T>(ledger: Ledger<T>, items: readonly Totals[]): Totals {
  const total = (amounts: Money[]): Money =>
    ledger.money(
      totalOf(
        ledger.engine,
        amounts.map((amount) => ledger.units(amount)),
      ),
    );
  const byRate = new Map<string, TaxRow[]>();
  for (const row of items.flatMap((item) => item.taxes)) {
    const key = rateKey(row);
    if (!byRate.get(key)?.push(row)) byRate.set(key, [row]);
  }
  return {
    net: total(items.map((item) => item.net)),
    taxes: Array.from(byRate.values(), (rows) =>
      taxRow(rows[0]!, total(rows.map((row) => row.taxable)), total(rows.map((row) => row.tax))),
    ),
    tax: total(items.map((item) => item.tax)),
    gross: total(items.map((item) => item.gross)),
  };
}

function settle<T>(engine: Engine<T>, { priced, returned, earlierRefunds }: Request, nothing: Money): Refund {
  const ledger = new Ledger(engine, nothing);
  const money = bindMoney(engineOf(nothing).calculator);
  const revive = (stored: Money): Money => {
    const whole = stored?.scale !== undefined;
    return whole ? money(stored) : invalid('A figure', stored, 'money or a snapshot', 'INVALID_SNAPSHOT');
  };

  const entries = new Map<
    string,
    { entry: PricedAdjustment; list: 'lines' | 'adjustments'; account?: Account<T> }
  >();
  for (const list of ['lines', 'adjustments'] as const) {
    for (const entry of priced[list])
      entries.set(textOfValue(checkObject(entry, 'A priced line').id), { entry, list });
  }
  function find(item: { readonly id: string }): {
    entry: PricedAdjustment;
    list: 'lines' | 'adjustments';
    account: Account<T>;
  } {
    const found = entries.get(textOfValue(checkObject(item, 'A returned item').id));
    if (!found) fail('INVALID_ARGUMENT', 'The order has no line or adjustment with this id.');
    return { ...found, account: (found.account ??= new Account(ledger, revive, found.entry)) };
  }

  // A piece is within a unit of its share, unless it made up for the rounding of others after one was cancelled.
  const slack = earlierRefunds.reduce(
    (count, earlier) => count + (earlier?.lines?.length ?? 0),
    earlierRefunds.length + 2,
  );
  for (const [index, earlier] of earlierRefunds.entries()) {
    const { lines, adjustments } = checkShape(earlier, `earlierRefunds[${index}]`, 'refund');
    for (const item of [...lines, ...adjustments]) {
      try {
        find(item).account.record(item, slack);
      } catch (error) {
        blame(error, `earlierRefunds[${index}]`, item?.id);
      }
    }
  }

  const lists = { lines: [] as RefundedItem[], adjustments: [] as RefundedItem[] };
  for (const [index, item] of returned.entries()) {
    try {
      const { entry, list, account } = find(item);
      checkOptionNames(item, ['id', 'quantity']);
      const piece = account.take(item.quantity);
      const net = ledger.money(piece.net);
      const tax = totalOf(engine, piece.taxes);
      lists[list].push({
        id: entry.id,
        quantity: piece.quantity,
        net,
        taxes: entry.taxes.map((row, at) => taxRow(row, net, ledger.money(piece.taxes[at]!))),
        tax: ledger.money(tax),
        gross: ledger.money(engine.calculator.add(piece.net, tax)),
      });
    } catch (error) {
      blame(error, `returned[${index}]`, item?.id);
    }
  }
  return { ...lists, ...totalsOf(ledger, [...lists.lines, ...lists.adjustments]) };
}

/**
 * Refunds part of a priced order, with its share of discount and tax. However the order is returned,
 * the refunds add up to exactly its net and its tax.
 *
 * The order and the earlier refunds may come straight from `JSON.parse`. The option `money` then
 * chooses the calculator, which is number by default.
 *
 * @example
 * const line = { id: 'tea', unitPrice: money('3.33', EUR), quantity: 3, taxes: [{ percent: '7' }] };
 * const priced = priceOrder({ currency: EUR, lines: [line] });
 * const first = refund(priced, [{ id: 'tea', quantity: 1 }], []);
 * const rest = refund(priced, [{ id: 'tea' }], [first]);
 * [first.gross, rest.gross, priced.gross].map(toDecimal); // ['3.56', '7.13', '10.69']
 *
 * @throws `INVALID_ARGUMENT` for an unknown id, more than remains, or earlier refunds that are missing
 * or do not fit the order; `INVALID_SNAPSHOT` for a damaged figure.
 */
export function refund<T = number, Code extends string = string>(
  priced: PricedOrder<T, Code>,
  returned: readonly ReturnedItem[],
  earlierRefunds: readonly NoInfer<Refund<T, Code>>[],
  options?: { readonly money?: MoneyFactory<T> | undefined },
): Refund<T, Code> {
  checkShape(priced, 'The order', 'priceOrder');
  checkOptionNames(options, ['money']);
  if (!Array.isArray(returned)) invalid('The returned items', returned, 'an array');
  if (!Array.isArray(earlierRefunds))
    invalid('earlierRefunds', earlierRefunds, 'an array, [] for the first refund');
  const currency = readCurrency(priced.net?.currency, 'INVALID_SNAPSHOT');
  const factory: MoneyFactory<unknown> | undefined =
    options?.money ?? (isMoney(priced.net) ? undefined : bindMoney(number));
  const engine = factory === undefined ? engineOf<unknown>(priced.net) : engineOfFactory(factory, currency);
  const nothing = engine.money(engine.zero, currency, currency.exponent);
  return attempt(engine, settle, { priced, returned, earlierRefunds }, nothing) as Refund<T, Code>;
}
