// One line or adjustment of a priced order, and what has been refunded of it.
import type { Fraction } from '@exactmoney/core';
import {
  addRatios,
  fail,
  invalid,
  readFactor,
  rescale,
  textOf,
  type Engine,
  type Ratio,
} from '@exactmoney/core/internal';
import { compareRatios, product, signed, signOf } from '../shared/arithmetic.js';
import { addUp, equalTaxesOf, grossOf, type Figures } from '../shared/figures.js';
import { grossOfTaxed, nextPiece, taxedOf, type Portion, type Taxed } from './pro-rata.js';

export interface History<T> {
  readonly whole: Figures<T>;
  /** The sign of the quantity. A line of none, which may still have charges, is returned whole. */
  readonly sign: number;
  /** The size of the quantity, and 1 for none. */
  readonly quantity: Ratio<T>;
  readonly refunded: Figures<T>;
  readonly returned: Ratio<T>;
  /** Whether an amount has been refunded, after which a return is no longer a share of the whole. */
  readonly reduced: boolean;
  /** Where some taxes are equal: see `equalTaxesOf`. */
  readonly equalTaxes: readonly (readonly number[])[] | undefined;
  /** What the returns would have come to, had equal taxes not been kept equal. The next gross follows from it. */
  readonly unevened: Taxed<T> | undefined;
}

/** One refund of an item. A refund of an amount has no quantity. */
export interface Piece<T> {
  readonly figures: Figures<T>;
  readonly quantity: Ratio<T> | undefined;
}

export function newHistory<T>(engine: Engine<T>, whole: Figures<T>, quantity: unknown): History<T> {
  const { zero, one } = engine;
  const { numerator, denominator } = readFactor(engine, quantity ?? 1, 'quantity');
  const sign = signOf(engine, numerator);
  return {
    whole,
    sign,
    quantity: { numerator: sign ? signed(engine, numerator, sign) : denominator, denominator },
    refunded: nothingOf(engine, whole),
    returned: { numerator: zero, denominator: one },
    reduced: false,
    equalTaxes: equalTaxesOf(engine, whole),
    unevened: undefined,
  };
}

export function nothingOf<T>({ zero }: Engine<T>, { rows }: Figures<T>): Figures<T> {
  return { net: zero, rows: rows.map(({ name }) => ({ name, taxable: zero, tax: zero })) };
}

/** A returned quantity as a portion of the whole item. */
export function portionOf<T>(engine: Engine<T>, history: History<T>, quantity: Ratio<T>): Portion<T> {
  return {
    piece: fractionOf(engine, quantity, history.quantity),
    reached: fractionOf(engine, addRatios(engine, history.returned, quantity), history.quantity),
  };
}

/** Nothing, if this return would have had another gross, as it may after a refund was cancelled. */
function unevenedAfter<T>(
  engine: Engine<T>,
  history: History<T>,
  figures: Figures<T>,
  quantity: Ratio<T>,
): Taxed<T> | undefined {
  const { calculator } = engine;
  const before = history.unevened ?? taxedOf(history.refunded);
  const piece = nextPiece(engine, taxedOf(history.whole), before, portionOf(engine, history, quantity));
  if (calculator.compare(grossOfTaxed(engine, piece), grossOf(engine, figures))) return undefined;
  return {
    net: calculator.add(before.net, piece.net),
    taxes: before.taxes.map((tax, at) => calculator.add(tax, piece.taxes[at]!)),
  };
}

export function after<T>(
  engine: Engine<T>,
  history: History<T>,
  { figures, quantity }: Piece<T>,
): History<T> {
  const refunded = addUp(engine, [history.refunded, figures]);
  if (!quantity) return { ...history, refunded, reduced: true };
  const evens = history.equalTaxes && !history.reduced;
  return {
    ...history,
    refunded,
    returned: addRatios(engine, history.returned, quantity),
    unevened: evens ? unevenedAfter(engine, history, figures, quantity) : undefined,
  };
}

export function remainingFigures<T>(
  { calculator }: Engine<T>,
  { whole, refunded }: Pick<History<T>, 'whole' | 'refunded'>,
): Figures<T> {
  return {
    net: calculator.subtract(whole.net, refunded.net),
    rows: whole.rows.map(({ name, taxable, tax }, at) => ({
      name,
      taxable: calculator.subtract(taxable, refunded.rows[at]!.taxable),
      tax: calculator.subtract(tax, refunded.rows[at]!.tax),
    })),
  };
}

export function remainingQuantity<T>(engine: Engine<T>, { quantity, returned }: History<T>): Ratio<T> {
  return addRatios(engine, quantity, { ...returned, numerator: signed(engine, returned.numerator, -1) });
}

export function hasQuantityLeft<T>(engine: Engine<T>, history: History<T>): boolean {
  return !!signOf(engine, remainingQuantity(engine, history).numerator);
}

/** The size of a quantity that comes back, which must not be more than remains. */
export function readQuantity<T>(engine: Engine<T>, history: History<T>, given: unknown): Ratio<T> {
  const { numerator, denominator } = readFactor(engine, given, 'quantity');
  const sign = signOf(engine, numerator);
  if (!history.sign && sign) invalid('quantity', given, '0, as on the line');
  if (sign <= 0 && sign !== history.sign) invalid('quantity', given, 'positive');
  const quantity = sign ? { numerator: signed(engine, numerator, sign), denominator } : history.quantity;
  const remaining = remainingQuantity(engine, history);
  if (compareRatios(engine, quantity, remaining) > 0) {
    fail('INVALID_ARGUMENT', 'Cannot return {quantity}: only {remaining} remains.', {
      quantity: writeQuantity(engine, history, quantity),
      remaining: writeQuantity(engine, history, remaining),
    });
  }
  return quantity;
}

/** A part of the quantity, with the line's sign: as decimal text where there is one. */
export function writeQuantity<T>(
  engine: Engine<T>,
  { sign }: History<T>,
  { numerator, denominator }: Ratio<T>,
): string | Fraction {
  const { calculator, zero } = engine;
  const top = sign ? signed(engine, numerator, sign) : zero;
  const decimal = rescale(engine, { code: '', base: 10, exponent: 0 }, top, denominator, 0);
  return decimal
    ? textOf(decimal)
    : { numerator: calculator.toDigits(top), denominator: calculator.toDigits(denominator) };
}

/** `part / whole`, where the whole is positive. */
export function fractionOf<T>(
  engine: Engine<T>,
  part: Ratio<T>,
  { numerator, denominator }: Ratio<T>,
): Ratio<T> {
  return product(engine, part, { numerator: denominator, denominator: numerator });
}
