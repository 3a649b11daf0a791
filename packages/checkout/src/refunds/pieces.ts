// What a returned quantity or a refunded amount is worth.
import type { Factor, Money } from '@exactmoney/core';
import { fail, invalid, type Engine, type Ratio } from '@exactmoney/core/internal';
import { rounded, shareOut, signOf, times, upTo } from '../shared/arithmetic.js';
import { grossOf, type Figures } from '../shared/figures.js';
import { MinorUnits } from '../shared/minor-units.js';
import { withEqualTaxes } from './equal-taxes.js';
import {
  fractionOf,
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
  { net, taxes }: Taxed<T>,
): Figures<T> {
  const { calculator } = engine;
  const follow = (all: T, sofar: T): T => {
    const due = rounded(engine, times(engine, all, reached), 'halfExpand');
    return upTo(engine, calculator.subtract(due, sofar), calculator.subtract(all, sofar));
  };
  let wholeBase = whole.net;
  let pieceBase = net;
  const rows = whole.rows.map(({ name, taxable, tax }, at) => {
    const row = {
      name,
      taxable: !calculator.compare(taxable, whole.net)
        ? net
        : !calculator.compare(taxable, wholeBase)
          ? pieceBase
          : follow(taxable, before.rows[at]!.taxable),
      tax: name.withheld ? follow(tax, before.rows[at]!.tax) : taxes[at]!,
    };
    wholeBase = calculator.add(wholeBase, tax);
    pieceBase = calculator.add(pieceBase, row.tax);
    return row;
  });
  return { net, rows };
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

/** An amount of the gross is divided pro rata over the net and the taxes that remain. */
export function pieceOfAmount<T>(units: MinorUnits<T>, history: History<T>, given: Money): Piece<T> {
  const { engine } = units;
  const amount = given?.currency ? units.whole(given) : invalid('amount', given, 'made by money()');
  if (signOf(engine, amount) <= 0) invalid('amount', given, 'positive');
  const remaining = remainingFigures(engine, history);
  const gross = grossOf(engine, remaining);
  if (engine.calculator.compare(amount, gross) > 0) {
    fail('INVALID_ARGUMENT', 'Cannot refund {amount}: only {remaining} remains.', {
      amount: given,
      remaining: units.money(gross),
    });
  }
  const [net, ...taxes] = shareOut(engine, amount, [remaining.net, ...taxedOf(remaining).taxes]);
  const taxed = evened(engine, history, taxedOf(remaining), undefined, { net: net!, taxes });
  const part = { numerator: amount, denominator: gross };
  return {
    figures: withRows(engine, remaining, nothingOf(engine, remaining), part, taxed),
    quantity: undefined,
  };
}

/** What remains of an item whose whole quantity is back. That is something if the refund of an amount was cancelled. */
export function amountLeftOver<T>(units: MinorUnits<T>, history: History<T>): Money | undefined {
  const { engine } = units;
  if (!history.reduced || signOf(engine, remainingQuantity(engine, history).numerator)) return undefined;
  const gross = grossOf(engine, remainingFigures(engine, history));
  return signOf(engine, gross) > 0 ? units.money(gross) : undefined;
}
