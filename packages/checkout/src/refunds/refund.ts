import type { Factor, Money, MoneyFactory } from '@exactmoney/core';
import { attempt, checkOptionNames, engineOf, fail, invalid, type Engine } from '@exactmoney/core/internal';
import type { PricedOrder, Refund, RefundedItem } from '../order.js';
import { mapNamed } from '../shared/blame.js';
import { addUp, grossOf, taxOf, toTotals } from '../shared/figures.js';
import { MinorUnits } from '../shared/minor-units.js';
import { checkShape, StoredFigures, zeroOfOrder } from '../shared/stored-figures.js';
import { after, writeQuantity } from './history.js';
import { Ledger } from './ledger.js';
import { pieceOfAmount, pieceOfQuantity, pieceOfRest } from './pieces.js';
import { partsOfAll, partsOfAmount, type Part } from './whole-order.js';

/** What comes back of one line or adjustment. */
export interface ReturnedItem {
  readonly id: string;
  /** The default is all that remains. A whole adjustment has quantity 1. */
  readonly quantity?: Factor | undefined;
  /** Instead of a quantity: this much of the item's gross, while the buyer keeps the goods. */
  readonly amount?: Money | undefined;
}

type Returned = readonly ReturnedItem[] | 'all' | { readonly amount: Money; readonly id?: undefined };

interface Request {
  readonly priced: PricedOrder;
  readonly returned: Returned;
  readonly earlierRefunds: readonly Refund[];
}

function checkReturned(returned: unknown): void {
  if (returned === 'all' || Array.isArray(returned)) return;
  const { id, amount, currency } = Object(returned) as Record<string, unknown>;
  if (id !== undefined)
    fail('INVALID_ARGUMENT', 'To refund the item {id}, put it in a list: [{ id, … }].', { id });
  if (amount === undefined || currency)
    invalid('What is refunded', returned, "a list of items, 'all' or { amount: money }");
  checkOptionNames(returned as object, ['amount', 'id']);
}

function partOfItem<T>(units: MinorUnits<T>, ledger: Ledger<T>, item: ReturnedItem): Part<T> {
  const { engine } = units;
  const account = ledger.find(item);
  const { history } = account;
  checkOptionNames(item, ['id', 'quantity', 'amount']);
  const { quantity, amount } = item;
  if (amount !== undefined && quantity !== undefined)
    fail('INVALID_ARGUMENT', 'Give a quantity or an amount, not both.');
  let piece;
  if (amount !== undefined) piece = pieceOfAmount(units, history, amount);
  else if (quantity !== undefined) piece = pieceOfQuantity(engine, history, quantity);
  else piece = pieceOfRest(engine, history);
  // The list may name this item again, and the part keeps the history that it was taken from.
  account.history = after(engine, history, piece);
  return { account: { ...account, history }, piece };
}

function partsOf<T>(units: MinorUnits<T>, ledger: Ledger<T>, returned: Returned): Part<T>[] {
  if (returned === 'all') return partsOfAll(units.engine, ledger.all());
  if ('length' in returned) return mapNamed(returned, 'returned', (item) => partOfItem(units, ledger, item));
  return partsOfAmount(units, ledger.all(), returned.amount);
}

function toItem<T>(units: MinorUnits<T>, { account, piece }: Part<T>, withholds: boolean): RefundedItem {
  const {
    entry: { id },
    history,
  } = account;
  const totals = toTotals(units, piece.figures, withholds);
  if (!piece.quantity) return { id, quantity: '0', amount: totals.gross, ...totals };
  const quantity = writeQuantity(units.engine, history, piece.quantity);
  return history.reduced ? { id, quantity, afterAmount: true, ...totals } : { id, quantity, ...totals };
}

function settle<T>(engine: Engine<T>, { priced, returned, earlierRefunds }: Request, nothing: Money): Refund {
  const units = new MinorUnits(engine, nothing);
  const ledger = new Ledger(engine, new StoredFigures(units, nothing), priced, earlierRefunds);
  const withholds = priced.withholdings != null;
  const parts = partsOf(units, ledger, returned);
  const inList = (name: string): Part<T>[] => parts.filter(({ account }) => account.list === name);
  const [lines, adjustments] = [inList('lines'), inList('adjustments')];
  const all = addUp(
    engine,
    [...lines, ...adjustments].map(({ piece }) => piece.figures),
  );
  const payable = engine.calculator.subtract(grossOf(engine, all), taxOf(engine, all, true));
  return {
    lines: lines.map((part) => toItem(units, part, withholds)),
    adjustments: adjustments.map((part) => toItem(units, part, withholds)),
    ...toTotals(units, all, withholds),
    ...(withholds ? { payable: units.money(payable) } : {}),
  };
}

/**
 * Refunds some items of a priced order, `'all'` that remains of it, or an `{ amount }` of its gross, with their
 * share of discount and tax. However the order is returned, the refunds add up to exactly its net and its tax.
 *
 * The order and the earlier refunds may come straight from `JSON.parse`. The option `money` then
 * chooses the calculator, which is number by default.
 *
 * @example
 * const line = {
 *   id: 'tea',
 *   unitPrice: money('3.33', EUR),
 *   quantity: 3,
 *   taxes: [{ percent: '7' }],
 * };
 * const priced = priceOrder({ currency: EUR, lines: [line] });
 * const first = refund(priced, [{ id: 'tea', quantity: 1 }], []);
 * const rest = refund(priced, 'all', [first]);
 * [first.gross, rest.gross, priced.gross].map(toDecimal);
 * // => ['3.56', '7.13', '10.69']
 *
 * @throws `INVALID_ARGUMENT` for an unknown id, more than remains, an amount of zero or less, or earlier refunds that are missing
 * or do not fit the order; `INVALID_SNAPSHOT` for a damaged figure.
 */
export function refund<T = number, Code extends string = string>(
  priced: PricedOrder<T, Code>,
  returned: readonly ReturnedItem[] | 'all' | { readonly amount: Money; readonly id?: undefined },
  earlierRefunds: readonly NoInfer<Refund<T, Code>>[],
  options?: { readonly money?: MoneyFactory<T> | undefined },
): Refund<T, Code>;
// `Parameters<typeof refund>` reads the last signature, and programs may rely on its list.
export function refund<T = number, Code extends string = string>(
  priced: PricedOrder<T, Code>,
  returned: readonly ReturnedItem[],
  earlierRefunds: readonly NoInfer<Refund<T, Code>>[],
  options?: { readonly money?: MoneyFactory<T> | undefined },
): Refund<T, Code>;
export function refund(
  priced: PricedOrder,
  returned: Returned,
  earlierRefunds: readonly Refund[],
  options?: { readonly money?: MoneyFactory<unknown> | undefined },
): Refund {
  checkShape(priced, 'The order', 'priceOrder');
  checkOptionNames(options, ['money']);
  checkReturned(returned);
  if (!Array.isArray(earlierRefunds))
    invalid('earlierRefunds', earlierRefunds, 'an array, [] for the first refund');
  const nothing = zeroOfOrder(priced, options?.money);
  return attempt(engineOf(nothing), settle, { priced, returned, earlierRefunds }, nothing);
}
