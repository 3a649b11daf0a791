import { calculator } from '@exactmoney/calculator-bigint';
import { absolute, add, greaterThanOrEqual, isZero, subtract, type Money } from '@exactmoney/core';
import { divideRounded, engineFor, fail, invalid, parseDecimal, placePoint } from '@exactmoney/core/internal';
import { isoCurrency } from '../amounts/codes.js';
import { isAbsent } from '../amounts/read.js';
import { checkLengths, nameOf, readDescribe, type LineItemOptions } from './describe.js';
import { about, readBill, type Item, type PayableOrder } from './read.js';
import { checkQuantity, checkSomethingToPay, countSteps, splitUnits } from './steps.js';

// Mollie's SDK types this field as an enum, which no string fits. An enum of the same name and members does.
declare enum PaymentLineType {
  physical = 'physical',
  digital = 'digital',
  shipping_fee = 'shipping_fee',
  discount = 'discount',
  store_credit = 'store_credit',
  gift_card = 'gift_card',
  surcharge = 'surcharge',
  tip = 'tip',
}

interface Amount {
  currency: string;
  value: string;
}

type Line<Fields> = Omit<Fields, 'name' | 'description' | 'type'> & {
  type?: PaymentLineType;
  description: string;
  quantity: number;
  unitPrice: Amount;
  totalAmount: Amount;
  vatRate: string;
  vatAmount: Amount;
};

const LONGEST = { sku: 64 };
const NEGATIVE_TYPES: readonly unknown[] = ['discount', 'store_credit', 'gift_card'];

/**
 * An item's gross, rate by rate. A charge that is taxed as the lines has a row for each part of its net, and
 * perhaps an untaxed rest. Where two rows each cover the whole net, no such parts exist.
 */
function partsByRate({ kind, net, gross, taxes }: Item): { percent: string; gross: Money<bigint> }[] {
  const whole = taxes.filter(
    ({ taxable }) => !isZero(net) && greaterThanOrEqual(absolute(taxable), absolute(net)),
  );
  if ((kind === 'line' ? taxes : whole).length > 1) {
    fail(
      'INVALID_ARGUMENT',
      'Mollie takes one rate for a line, and this has {percents}. Send priced.payable as one amount, without lines.',
      { percents: taxes.map(({ percent }) => percent) },
    );
  }
  const parts = taxes.map(({ percent, taxable, tax }) => ({ percent, gross: add(taxable, tax) }));
  parts.push({ percent: '0', gross: parts.reduce((rest, part) => subtract(rest, part.gross), gross) });
  const charged = parts.filter((part) => !isZero(part.gross));
  return charged.length ? charged : parts.slice(0, 1);
}

/** Mollie's own formula: total × rate ÷ (100 + rate), to the nearest step. */
function vatOf(total: bigint, percent: unknown): { rate: string; steps: bigint } {
  const read = typeof percent === 'string' ? parseDecimal(percent, 2) : undefined;
  if (!read || read.digits.startsWith('-')) return invalid('percent', percent, 'decimal text, from 0');
  const rate = BigInt(read.digits);
  const hundred = 100n * 10n ** BigInt(read.scale);
  const steps = divideRounded(engineFor(calculator), total * rate, hundred + rate, 'halfExpand');
  return { rate: placePoint(read.digits, read.scale), steps };
}

/** A negative line needs one of the types that allow it, and no other line may have one. A new payment takes no `tip`. */
function typeOf({ id, kind }: Item, unit: bigint, given: unknown): { type?: PaymentLineType } {
  const negative = unit < 0n;
  let type = given;
  if (negative !== NEGATIVE_TYPES.includes(given) || isAbsent(given) || given === 'tip') {
    if (negative) type = kind === 'settlement' && id === 'prepaid' ? 'store_credit' : 'discount';
    else type = kind === 'line' ? undefined : 'surcharge';
  }
  return type === undefined ? {} : { type: type as PaymentLineType };
}

/**
 * A priced order as the `lines` of a Mollie payment, at gross prices. They come to `payable` exactly. Each
 * `vatAmount` follows Mollie's formula, so their sum can differ from the order's tax.
 *
 * @example
 * import { priceOrder } from 'exactmoney/checkout';
 * const taxes = [{ percent: 21 }];
 * const lines = [{ id: 'tea', unitPrice: money('5', EUR), quantity: 2, taxes }];
 * const [tea] = toMollieLines(priceOrder({ currency: EUR, lines }));
 * [tea?.unitPrice.value, tea?.vatRate, tea?.vatAmount.value];
 * // => ['6.05', '21.00', '2.10']
 *
 * @throws `INVALID_ARGUMENT` for an item with several taxes, if nothing is payable, the order does not add
 * up, or `describe` gives a figure; `ROUNDING_REQUIRED` for a gross finer than ISO's minor unit;
 * `LIMIT_EXCEEDED` for a `sku` past 64 characters or a quantity past a safe integer; `UNKNOWN_CURRENCY`;
 * `CURRENCY_MISMATCH`; `INVALID_SNAPSHOT`.
 */
export function toMollieLines<
  Fields extends object & { readonly type?: `${PaymentLineType}` | undefined } = object,
>(priced: PayableOrder, options?: LineItemOptions<Fields>): Line<Partial<Fields>>[] {
  const describe = readDescribe<{ description?: unknown; type?: unknown }>(options);
  const { items, payable } = readBill(priced);
  checkSomethingToPay('Mollie', payable);
  const { code, exponent: decimals } = isoCurrency('Mollie', payable.currency.code);
  const step = { provider: 'Mollie', decimals };
  const write = (steps: bigint): Amount => ({ currency: code, value: placePoint(String(steps), decimals) });

  const linesOf = (item: Item): Line<object>[] => {
    const { name, description, type, ...fields } = checkLengths('Mollie', LONGEST, describe(item.id));
    return partsByRate(item).flatMap(({ percent, gross }) =>
      splitUnits(countSteps(step, gross), item.count).map(({ unit, quantity }) => {
        const vat = vatOf(unit * quantity, percent);
        return {
          ...typeOf(item, unit, type),
          description: nameOf(name ?? description, item.id),
          ...fields,
          quantity: checkQuantity('Mollie', quantity, Number.MAX_SAFE_INTEGER),
          unitPrice: write(unit),
          totalAmount: write(unit * quantity),
          vatRate: vat.rate,
          vatAmount: write(vat.steps),
        };
      }),
    );
  };
  return items.flatMap((item) => about(item.id, () => linesOf(item))) as Line<Partial<Fields>>[];
}
