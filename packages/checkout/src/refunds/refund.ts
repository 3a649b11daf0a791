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
import type { PricedAdjustment, PricedLine, PricedOrder, Refund } from '../order.js';
import { blame, mapNamed } from '../shared/blame.js';
import { addUp, grossOf, taxOf, toTotals } from '../shared/figures.js';
import { MinorUnits } from '../shared/minor-units.js';
import { recordEarlier } from './earlier.js';
import { after, newHistory, writeQuantity, type History } from './history.js';
import { amountLeftOver, pieceOfAmount, pieceOfQuantity } from './pieces.js';
import { StoredFigures } from './stored-figures.js';

/** What comes back of one line or adjustment. */
export interface ReturnedItem {
  readonly id: string;
  /** The default is all that remains. A whole adjustment has quantity 1. */
  readonly quantity?: Factor | undefined;
  /** Instead of a quantity: this much of the item's gross, while the buyer keeps the goods. */
  readonly amount?: Money | undefined;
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

const idOf = (item: { readonly id: string }, field: string): string =>
  textOfValue(checkObject(item, field).id);

function settle<T>(engine: Engine<T>, { priced, returned, earlierRefunds }: Request, nothing: Money): Refund {
  const units = new MinorUnits(engine, nothing);
  const stored = new StoredFigures(units, bindMoney(engineOf(nothing).calculator));
  const withholds = priced.withholdings != null;

  const entries = new Map<
    string,
    { entry: PricedAdjustment; list: 'lines' | 'adjustments'; history?: History<T> }
  >();
  for (const list of ['lines', 'adjustments'] as const) {
    for (const entry of priced[list]) entries.set(idOf(entry, 'A priced line'), { entry, list });
  }
  function find(item: { readonly id: string }): {
    entry: PricedAdjustment;
    list: 'lines' | 'adjustments';
    history: History<T>;
  } {
    const found =
      entries.get(idOf(item, 'A returned item')) ??
      fail(
        'INVALID_ARGUMENT',
        item.id === undefined
          ? 'It has no id. Name the line or the charge to refund.'
          : 'The order has no line or adjustment with this id.',
      );
    const history =
      found.history ?? newHistory(engine, stored.read(found.entry), (found.entry as PricedLine).quantity);
    return Object.assign(found, { history });
  }

  const earlierItems = Array.from(earlierRefunds, (earlier, index) => {
    const { lines, adjustments } = checkShape(earlier, `earlierRefunds[${index}]`, 'refund');
    return [...lines, ...adjustments];
  });
  const counts = new Map<string, number>();
  for (const id of earlierItems.flat().map((item) => textOfValue(item?.id)))
    counts.set(id, (counts.get(id) ?? 0) + 1);
  earlierItems.forEach((items, index) => {
    for (const item of items) {
      try {
        const found = find(item);
        found.history = recordEarlier(
          engine,
          found.history,
          item,
          stored.read(item),
          counts.get(textOfValue(item.id))!,
        );
      } catch (error) {
        blame(error, `earlierRefunds[${index}]`, item?.id);
      }
    }
  });

  const pieces = mapNamed(returned, 'returned', (item) => {
    const found = find(item);
    const { entry, list, history } = found;
    checkOptionNames(item, ['id', 'quantity', 'amount']);
    if (item.amount !== undefined && item.quantity !== undefined)
      fail('INVALID_ARGUMENT', 'Give a quantity or an amount, not both.');
    const amount =
      item.quantity === undefined && item.amount === undefined ? amountLeftOver(units, history) : item.amount;
    const piece =
      amount === undefined
        ? pieceOfQuantity(engine, history, item.quantity)
        : pieceOfAmount(units, history, amount);
    found.history = after(engine, history, piece);

    const totals = toTotals(units, piece.figures, withholds);
    const size = piece.quantity
      ? { quantity: writeQuantity(engine, history, piece.quantity) }
      : { quantity: '0', amount: totals.gross };
    const mark = piece.quantity && history.reduced ? { afterAmount: true as const } : {};
    return { list, figures: piece.figures, item: { id: entry.id, ...size, ...mark, ...totals } };
  });

  const inList = (name: string): typeof pieces => pieces.filter(({ list }) => list === name);
  const [lines, adjustments] = [inList('lines'), inList('adjustments')];
  const all = addUp(
    engine,
    [...lines, ...adjustments].map(({ figures }) => figures),
  );
  const payable = engine.calculator.subtract(grossOf(engine, all), taxOf(engine, all, true));
  return {
    lines: lines.map(({ item }) => item),
    adjustments: adjustments.map(({ item }) => item),
    ...toTotals(units, all, withholds),
    ...(withholds ? { payable: units.money(payable) } : {}),
  };
}

/**
 * Refunds part of a priced order, with its share of discount and tax: a quantity, or an amount. However the order is returned,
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
 * @throws `INVALID_ARGUMENT` for an unknown id, more than remains, an amount of zero or less, or earlier refunds that are missing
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
