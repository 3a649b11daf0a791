// Refunds of the whole order: all that remains of it, or an amount.
import type { Money } from '@exactmoney/core';
import { fail, type Engine } from '@exactmoney/core/internal';
import { scaleItems } from '../scaling/scale.js';
import type { Item } from '../scaling/tax-columns.js';
import { totalOf } from '../shared/arithmetic.js';
import { grossOf, isNothing } from '../shared/figures.js';
import type { MinorUnits } from '../shared/minor-units.js';
import { hasQuantityLeft, remainingFigures, type Piece } from './history.js';
import type { Account } from './ledger.js';
import { pieceOfRest, readAmount } from './pieces.js';

/** A piece, and the item that it is of. */
export interface Part<T> {
  readonly account: Account<T>;
  readonly piece: Piece<T>;
}

export function partsOfAll<T>(engine: Engine<T>, accounts: readonly Account<T>[]): Part<T>[] {
  const open = accounts.filter(
    ({ history }) =>
      (history.sign && hasQuantityLeft(engine, history)) ||
      !isNothing(engine, remainingFigures(engine, history)),
  );
  if (!open.length) fail('INVALID_ARGUMENT', 'Nothing of the order remains to be refunded.');
  return open.map((account) => ({ account, piece: pieceOfRest(engine, account.history) }));
}

function remainingItem<T>(engine: Engine<T>, { entry, history }: Account<T>): Item<T> {
  const figures = remainingFigures(engine, history);
  const taxAt = (at: number): T => figures.rows[at]!.tax;
  // A stored refund may have left equal taxes unequal.
  const equalTaxes = history.equalTaxes?.flatMap((set) =>
    set.every((at) => !engine.calculator.compare(taxAt(at), taxAt(set[0]!))) ? [set] : set.map((at) => [at]),
  );
  return { id: entry.id, figures, equalTaxes };
}

export function partsOfAmount<T>(
  units: MinorUnits<T>,
  accounts: readonly Account<T>[],
  given: Money,
): Part<T>[] {
  const { engine } = units;
  const items = accounts.map((account) => remainingItem(engine, account));
  const gross = totalOf(
    engine,
    items.map(({ figures }) => grossOf(engine, figures)),
  );
  const ratio = { numerator: readAmount(units, given, gross), denominator: gross };
  return scaleItems({ engine, ratio, rounding: 'halfExpand', isPart: true }, items)
    .map((figures, at) => ({ account: accounts[at]!, piece: { figures, quantity: undefined } }))
    .filter(({ piece }) => !isNothing(engine, piece.figures));
}
