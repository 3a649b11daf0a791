// The part of a priced order that providers need. It is declared here, so that this package needs no other to price it.
import { calculator } from '@exactmoney/calculator-bigint';
import { add, equal, isMoney, isZero, MoneyError, negate, subtract, sum } from '@exactmoney/core';
import type { Fraction, Money, Snapshot } from '@exactmoney/core';
import {
  checkCurrency,
  checkObject,
  engineFor,
  fail,
  fromSnapshot,
  invalid,
  move,
  readFactor,
  show,
} from '@exactmoney/core/internal';
import { isAbsent } from '../amounts/read.js';

type Figure = Money | Snapshot;

interface PayableItem {
  readonly id: string;
  readonly net: Figure;
  readonly taxes: readonly { readonly percent: string; readonly taxable: Figure; readonly tax: Figure }[];
  readonly gross: Figure;
}

/**
 * What is read of an order: the result of `priceOrder` on any calculator, or its JSON once parsed.
 *
 * @example
 * import { priceOrder } from 'exactmoney/checkout';
 * const order: PayableOrder = priceOrder({
 *   currency: USD,
 *   lines: [{ unitPrice: money('5', USD), quantity: 2 }],
 * });
 * toStripeLineItems(order).length; // 1
 */
export interface PayableOrder {
  readonly lines: readonly (PayableItem & { readonly quantity: string | Fraction })[];
  readonly adjustments: readonly PayableItem[];
  readonly withheld?: Figure | undefined;
  readonly prepaid: Figure;
  readonly cashAdjustment: Figure;
  readonly payable: Figure;
}

/** One term of what is payable. A `settlement` is a withholding, a prepayment or a cash adjustment. */
export interface Item {
  readonly id: string;
  readonly kind: 'line' | 'adjustment' | 'settlement';
  /** How many whole units to show: at least one. */
  readonly count: bigint;
  readonly net: Money<bigint>;
  readonly gross: Money<bigint>;
  readonly taxes: readonly { percent: string; taxable: Money<bigint>; tax: Money<bigint> }[];
}

/** Items whose gross adds up to `payable`. */
export interface Bill {
  readonly items: readonly Item[];
  readonly payable: Money<bigint>;
}

/** Runs a step, and puts the item or field that it is about before the message of its error. */
export function about<Result>(id: string, step: () => Result): Result {
  try {
    return step();
  } catch (error) {
    if (!(error instanceof MoneyError)) throw error;
    throw new MoneyError(error.code, `${show(id)}: ${error.message}`, { ...error.values, id });
  }
}

function readFigure(given: Figure | undefined, field: string, like?: Money): Money<bigint> {
  if (typeof given !== 'object' || !given) invalid(field, given, 'money, as priceOrder gives it');
  const engine = engineFor(calculator);
  const figure = isMoney(given) ? move(engine, given) : fromSnapshot(engine, given);
  if (like) checkCurrency(figure, like.currency);
  return figure;
}

function readRecords<Entry>(list: readonly Entry[], field: string): Entry[] {
  if (!Array.isArray(list)) invalid(field, list, 'an array, as priceOrder gives it');
  return Array.from(list, (entry: Entry) => checkObject(entry, `Each of ${field}`));
}

/** The size of a whole quantity. Any other is shown as one unit. */
function readCount(quantity: unknown): bigint {
  const { numerator, denominator } = readFactor(engineFor(calculator), quantity, 'quantity');
  return numerator % denominator ? 1n : (numerator < 0n ? -numerator : numerator) / denominator;
}

/** Gives nothing for a line of which nothing is bought, and for which nothing is charged. */
function readItem(given: PayableItem, kind: Item['kind'], quantity: unknown, payable: Money): Item[] {
  const { id } = given;
  if (id === undefined) invalid('id', id, 'given, as priceOrder does');
  return about(id, () => {
    const count = readCount(quantity);
    const net = readFigure(given.net, 'net', payable);
    const gross = readFigure(given.gross, 'gross', payable);
    const taxes = readRecords(given.taxes, 'taxes').map(({ percent, taxable, tax }) => ({
      percent,
      taxable: readFigure(taxable, 'taxable', payable),
      tax: readFigure(tax, 'tax', payable),
    }));
    const total = taxes.reduce((before, { tax }) => add(before, tax), net);
    checkSum('gross', gross, total);
    return !count && isZero(gross) && isZero(net)
      ? []
      : [{ id, kind, count: count || 1n, net, gross, taxes }];
  });
}

function checkSum(field: string, stated: Money<bigint>, total: Money<bigint>): void {
  if (equal(stated, total)) return;
  const template = `${field} is {stated}, but its parts come to {total}. Pass the order as priceOrder gave it.`;
  fail('INVALID_ARGUMENT', template, { stated, total });
}

export function readBill(order: PayableOrder): Bill {
  const payable = readFigure(checkObject(order, 'A priced order').payable, 'payable');
  const zero = subtract(payable, payable);
  const settlements = {
    withheld: isAbsent(order.withheld) ? zero : negate(readFigure(order.withheld, 'withheld', payable)),
    prepaid: negate(readFigure(order.prepaid, 'prepaid', payable)),
    cashAdjustment: readFigure(order.cashAdjustment, 'cashAdjustment', payable),
  };
  const items = [
    ...readRecords(order.lines, 'lines').flatMap((line) => readItem(line, 'line', line.quantity, payable)),
    ...readRecords(order.adjustments, 'adjustments').flatMap((item) =>
      readItem(item, 'adjustment', 1, payable),
    ),
    ...Object.entries(settlements)
      .filter(([, gross]) => !isZero(gross))
      .map(([id, gross]): Item => ({ id, kind: 'settlement', count: 1n, net: gross, gross, taxes: [] })),
  ];
  checkSum('payable', payable, sum([zero, ...items.map(({ gross }) => gross)]));
  return { items, payable };
}
