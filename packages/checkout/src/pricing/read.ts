// Step 1, read: checks an order, and turns its money and factors into exact numbers.
import type { Factor, Money, Rounding } from '@exactmoney/core';
import {
  checkObject,
  checkRounding,
  fail,
  invalid,
  readFactor,
  readStep,
  textOfValue,
  type Engine,
  type Ratio,
} from '@exactmoney/core/internal';
import type { Adjustment, Order, OrderAdjustment, OrderLine } from '../order.js';
import { product, signOf } from '../shared/arithmetic.js';
import { blame, mapNamed } from '../shared/blame.js';
import { MinorUnits } from '../shared/minor-units.js';
import { CallersWords } from './callers-words.js';
import { Ids } from './ids.js';
import {
  readCharge,
  readDiscount,
  readMoney,
  type Charge,
  type Discount,
  type Reader,
} from './read-adjustment.js';
import { contradiction, readFlag, readList } from './read-fields.js';
import { TaxSets } from './read-taxes.js';
import { inCompoundingOrder, type Rate, type TaxSet } from './tax-sets.js';

/** How an order is worked out. */
export interface Rules<T> {
  readonly engine: Engine<T>;
  readonly units: MinorUnits<T>;
  readonly rounding: Rounding;
  readonly taxRounding: NonNullable<Order['taxRounding']>;
  /** What tax is rounded to, in minor units, unless that is one. */
  readonly taxStep: T | undefined;
}

export interface Line<T> {
  readonly quantity: Ratio<T>;
  /** For a quantity of one. */
  readonly price: Ratio<T>;
  readonly discounts: readonly Discount<T>[];
  readonly charges: readonly Charge<T>[];
  readonly discountable: boolean;
  readonly taxSet: TaxSet<T>;
}

export interface OrderCharge<T> {
  readonly id: string;
  readonly charge: Charge<T>;
  readonly discounts: readonly Discount<T>[];
  /** Nothing, for one that is taxed as the lines are. */
  readonly taxSet: TaxSet<T> | undefined;
}

export interface OrderDiscount<T> {
  readonly id: string;
  readonly discount: Discount<T>;
  /** The positions of the discountable lines that it is about, in order. */
  readonly lines: readonly number[];
  /** Nothing, for one that is spread over its lines. */
  readonly taxSet: TaxSet<T> | undefined;
}

export interface ReadOrder<T> {
  readonly lines: readonly Line<T>[];
  readonly lineIds: readonly string[];
  readonly charges: readonly OrderCharge<T>[];
  readonly discounts: readonly OrderDiscount<T>[];
  /** Each after those that it compounds on. Nothing, where any order will do. */
  readonly rateOrder: readonly Rate<T>[] | undefined;
  readonly taxSets: readonly TaxSet<T>[];
  readonly prepaid: T;
  readonly cashStep: T | undefined;
  readonly cashAdjustment: T;
}

function readIncrement<T>(
  { engine, currency }: MinorUnits<T>,
  increment: Factor | undefined,
  field: string,
): T | undefined {
  try {
    return increment === undefined
      ? undefined
      : readStep(engine, currency, currency.exponent, increment).amount;
  } catch (error) {
    return blame(error, field);
  }
}

function readFigure<T>(units: MinorUnits<T>, given: Money | undefined, field: string): T {
  try {
    return given === undefined ? units.engine.zero : units.whole(given);
  } catch (error) {
    return blame(error, field);
  }
}

export function readRules<T>(units: MinorUnits<T>, order: Order): Rules<T> {
  const { taxRounding = 'document', rounding = 'halfExpand' } = order;
  if (taxRounding !== 'document' && taxRounding !== 'line' && taxRounding !== 'unit')
    invalid('taxRounding', taxRounding, 'document, line or unit');
  checkRounding(rounding);
  const taxStep = readIncrement(units, order.taxIncrement, 'taxIncrement');
  return { engine: units.engine, units, rounding, taxRounding, taxStep };
}

const NONE: readonly never[] = [];

/** The discounts or charges of a line or a charge, which are taxed as it is. */
function readOwn<Read>(
  list: readonly Adjustment[] | undefined,
  field: string,
  read: (given: Adjustment) => Read,
): readonly Read[] {
  if (list === undefined) return NONE;
  return Array.from(readList(list, field), (given) => {
    const own = read(given);
    return 'taxes' in given
      ? fail('INVALID_ARGUMENT', 'A discount or a charge with taxes of its own goes on the order.')
      : own;
  });
}

function readLine<T>(reader: Reader<T>, taxSets: TaxSets<T>, line: OrderLine): Line<T> {
  const { units } = reader;
  const { engine } = units;
  const { discounts, charges, per } = checkObject(line, 'A line');
  const quantity = readFactor(engine, line.quantity, 'quantity');
  let price = readMoney(units, line.unitPrice, 'unitPrice');
  if (per !== undefined) {
    const { numerator, denominator } = readFactor(engine, per, 'per');
    if (signOf(engine, numerator) <= 0) invalid('per', per, 'positive');
    price = product(engine, price, { numerator: denominator, denominator: numerator });
  }
  return {
    quantity,
    price,
    discounts:
      discounts === undefined
        ? NONE
        : readOwn(discounts, 'discounts', (given) => readDiscount(reader, given, 'line')),
    charges:
      charges === undefined
        ? NONE
        : readOwn(charges, 'charges', (given) => readCharge(reader, given, 'line')),
    discountable: readFlag(line.discountable, 'discountable', true),
    taxSet: taxSets.read(line.taxes),
  };
}

function readOrderCharge<T>(
  reader: Reader<T>,
  taxSets: TaxSets<T>,
  given: OrderAdjustment,
  id: string,
): OrderCharge<T> {
  const charge = readCharge(reader, given, 'order');
  const asLines = readFlag(given.taxedAsLines, 'taxedAsLines');
  if (asLines && given.taxes !== undefined) contradiction('taxedAsLines', 'taxes');
  const discounts = readOwn(given.discounts ?? undefined, 'discounts', (own) =>
    readDiscount(reader, own, 'charge'),
  );
  return { id, charge, discounts, taxSet: asLines ? undefined : taxSets.read(given.taxes) };
}

/** Makes the function from a discount's `lines` to the positions of those that it may reduce. */
function lineFinder(
  lines: readonly Line<unknown>[],
  ids: readonly string[],
): (named: readonly string[] | undefined) => readonly number[] {
  let all: number[] | undefined;
  let positions: Map<string, number> | undefined;
  const discountable = (at: number): boolean => lines[at]!.discountable;
  return (named) => {
    if (named == null) {
      if (all) return all;
      all = [];
      for (let at = 0; at < lines.length; at++) if (lines[at]!.discountable) all.push(at);
      return all;
    }
    const byId = (positions ??= new Map(ids.map((id, at) => [textOfValue(id), at])));
    const found = Array.from(
      readList(named, 'lines'),
      (id) =>
        byId.get(textOfValue(id)) ??
        fail('INVALID_ARGUMENT', 'lines names {line}, but the order has no such line.', { line: id }),
    );
    return [...new Set(found)].filter(discountable).sort((a, b) => a - b);
  };
}

export function readOrder<T>(units: MinorUnits<T>, order: Order): ReadOrder<T> {
  const { pricesIncludeTax = false } = order;
  if (typeof pricesIncludeTax !== 'boolean') invalid('pricesIncludeTax', pricesIncludeTax, 'true or false');
  if (order.cashAdjustment !== undefined && order.cashIncrement !== undefined)
    contradiction('cashAdjustment', 'cashIncrement');
  const taxSets = new TaxSets(units.engine, pricesIncludeTax);
  const givenCharges = readList(order.charges, 'charges');
  const givenDiscounts = readList(order.discounts, 'discounts');

  const reader = { units, words: new CallersWords(order) };
  const ids = new Ids();
  const claim = (given: { readonly id?: unknown }): void => ids.claim(given?.id);
  const lines = mapNamed(order.lines, 'lines', (line) => (claim(line), readLine(reader, taxSets, line)));
  mapNamed(givenCharges, 'charges', claim);
  mapNamed(givenDiscounts, 'discounts', claim);
  const lineIds = order.lines.map(({ id }, at) => ids.name(id, 'line', at));

  const charges = mapNamed(givenCharges, 'charges', (given, at) =>
    readOrderCharge(reader, taxSets, given, ids.name(given?.id, 'charge', at)),
  );
  const findLines = lineFinder(lines, lineIds);
  const discounts = mapNamed(givenDiscounts, 'discounts', (given, at) => {
    const discount = readDiscount(reader, given, 'order');
    const named = reader.words.has(given.lines) ? undefined : given.lines;
    const taxSet = given.taxes === undefined ? undefined : taxSets.read(given.taxes);
    const onLines =
      (named != null && 'lines') ||
      (discount.stopAtZero && 'stopAtZero') ||
      (discount.compound && 'compound');
    if (taxSet && onLines) contradiction(onLines, 'taxes');
    return { id: ids.name(given.id, 'discount', at), discount, lines: findLines(named), taxSet };
  });

  return {
    lines,
    lineIds,
    charges,
    discounts,
    rateOrder: inCompoundingOrder(taxSets.all),
    taxSets: taxSets.all,
    prepaid: readFigure(units, order.prepaid, 'prepaid'),
    cashStep: readIncrement(units, order.cashIncrement, 'cashIncrement'),
    cashAdjustment: readFigure(units, order.cashAdjustment, 'cashAdjustment'),
  };
}
