// What a returned quantity or a refunded amount is worth.
import type { Factor, Money } from '@exactmoney/core';
import { fail, invalid, type Engine, type Ratio } from '@exactmoney/core/internal';
import { rounded, shareOut, signOf, times, upTo } from '../shared/arithmetic.js';
import { withBases, withheldRange } from '../shared/derive.js';
import { grossOf, isNothing, type Figures } from '../shared/figures.js';
import { MinorUnits } from '../shared/minor-units.js';
import { within, type Range } from '../shared/range.js';
import { withEqualTaxes } from './equal-taxes.js';
import {
  fractionOf,
  hasQuantityLeft,
  nothingOf,
  portionOf,
  readQuantity,
  remainingFigures,
  remainingQuantity,
  type History,
  type Piece,
} from './history.js';
import { grossOfTaxed, nextPiece, taxedOf, type Taxed } from './pro-rata.js';

/** Keeps the item's equal taxes equal in a piece that was taken from `whole` after `before`. */
function evened<T>(
  engine: Engine<T>,
  history: History<T>,
  whole: Taxed<T>,
  before: Taxed<T> | undefined,
  piece: Taxed<T>,
): Taxed<T> {
  if (!history.equalTaxes) return piece;
  const { calculator, zero } = engine;
  const usualLeft = whole.taxes.map((tax, at) =>
    calculator.subtract(tax, calculator.add(before?.taxes[at] ?? zero, piece.taxes[at]!)),
  );
  const left = taxedOf(remainingFigures(engine, history));
  return withEqualTaxes(engine, history.equalTaxes, grossOfTaxed(engine, piece), left, usualLeft);
}

/**
 * Completes the rows of a piece whose net and taxes are settled. Withholdings follow pro rata, by their running
 * totals. So does a row's base, unless that is the net with the taxes before it, as it then is in the piece too.
 */
function withRows<T>(
  engine: Engine<T>,
  whole: Figures<T>,
  before: Figures<T>,
  reached: Ratio<T>,
  taxed: Taxed<T>,
): Figures<T> {
  const left = remainingFigures(engine, { whole, refunded: before });
  const follow = (at: number, figure: 'tax' | 'taxable', preferred: Range<T> = {}): T => {
    const due = rounded(engine, times(engine, whole.rows[at]![figure], reached), 'halfExpand');
    const wanted = within(engine, engine.calculator.subtract(due, before.rows[at]![figure]), preferred);
    return upTo(engine, wanted, left.rows[at]![figure]);
  };
  const taxes = [...taxed.taxes];
  const piece = { gross: grossOfTaxed(engine, taxed), taxes, isPart: true };
  for (let at = taxes.length; at < whole.rows.length; at++)
    taxes.push(follow(at, 'tax', withheldRange(engine, left, piece, at)));
  return withBases(engine, whole, taxed.net, taxes, (at) => follow(at, 'taxable'));
}

/** A quantity is its share of the whole item or, once an amount has been refunded, of what remains. */
export function pieceOfQuantity<T>(
  engine: Engine<T>,
  history: History<T>,
  given: Factor | undefined,
): Piece<T> {
  const remaining = remainingQuantity(engine, history);
  const quantity = given === undefined ? remaining : readQuantity(engine, history, given);
  if (!signOf(engine, quantity.numerator)) fail('INVALID_ARGUMENT', 'Nothing of it remains to be returned.');

  const { reduced } = history;
  const whole = reduced ? remainingFigures(engine, history) : history.whole;
  const before = reduced ? nothingOf(engine, whole) : history.refunded;
  const ofRest = fractionOf(engine, quantity, remaining);
  const portion = reduced ? { piece: ofRest, reached: ofRest } : portionOf(engine, history, quantity);
  const usualBefore = (reduced ? undefined : history.unevened) ?? taxedOf(before);
  const usual = nextPiece(engine, taxedOf(whole), usualBefore, portion);
  const taxed = evened(engine, history, taxedOf(whole), usualBefore, usual);
  return { figures: withRows(engine, whole, before, portion.reached, taxed), quantity };
}

/** An amount to refund, of a gross that remains. */
export function readAmount<T>(units: MinorUnits<T>, given: Money, gross: T): T {
  const { engine } = units;
  const amount = given?.currency ? units.whole(given) : invalid('amount', given, 'made by money()');
  if (signOf(engine, amount) <= 0) invalid('amount', given, 'positive');
  if (engine.calculator.compare(amount, gross) > 0) {
    fail('INVALID_ARGUMENT', 'Cannot refund {amount}: only {remaining} remains.', {
      amount: given,
      remaining: units.money(gross),
    });
  }
  return amount;
}

/** An amount of the gross is divided pro rata over the net and the taxes that remain. */
export function pieceOfAmount<T>(units: MinorUnits<T>, history: History<T>, given: Money): Piece<T> {
  const { engine } = units;
  const remaining = remainingFigures(engine, history);
  const gross = grossOf(engine, remaining);
  const amount = readAmount(units, given, gross);
  const [net, ...taxes] = shareOut(engine, amount, [remaining.net, ...taxedOf(remaining).taxes]);
  const taxed = evened(engine, history, taxedOf(remaining), undefined, { net: net!, taxes });
  const part = { numerator: amount, denominator: gross };
  return {
    figures: withRows(engine, remaining, nothingOf(engine, remaining), part, taxed),
    quantity: undefined,
  };
}

/** All that remains. Figures outlast the quantity where the refund of an amount was cancelled. */
export function pieceOfRest<T>(engine: Engine<T>, history: History<T>): Piece<T> {
  const figures = remainingFigures(engine, history);
  return hasQuantityLeft(engine, history) || isNothing(engine, figures)
    ? pieceOfQuantity(engine, history, undefined)
    : { figures, quantity: undefined };
}
