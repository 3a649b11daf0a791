// The net and the taxes of one more piece of an item, given what has been refunded of it so far.
import { apportion } from '@exactmoney/allocate/internal';
import { magnitude, type Engine, type Ratio } from '@exactmoney/core/internal';
import { larger, rounded, smaller, times, totalOf, upTo } from '../shared/arithmetic.js';
import type { Figures } from '../shared/figures.js';

/** An item's net, and its tax under each of its rates, in minor units. */
export interface Taxed<T> {
  readonly net: T;
  readonly taxes: readonly T[];
}

export function taxedOf<T>({ net, rows }: Figures<T>): Taxed<T> {
  return { net, taxes: rows.filter(({ name }) => !name.withheld).map(({ tax }) => tax) };
}

export function grossOfTaxed<T>(engine: Engine<T>, { net, taxes }: Taxed<T>): T {
  return engine.calculator.add(net, totalOf(engine, taxes));
}

/** The piece, and all the pieces so far including it, as fractions of the item. */
export interface Portion<T> {
  readonly piece: Ratio<T>;
  readonly reached: Ratio<T>;
}

/**
 * Rounds the piece's net, tax and gross so that each is a neighbour of its exact share, and each running
 * total is too. So the last piece completes the item exactly, no piece passes it, and a gross that divides
 * evenly is refunded evenly. Such a choice exists whenever the earlier pieces were chosen this way.
 */
export function nextPiece<T>(
  engine: Engine<T>,
  whole: Taxed<T>,
  refunded: Taxed<T>,
  { piece, reached }: Portion<T>,
): Taxed<T> {
  const { calculator } = engine;
  const plus = (a: T, b: T): T => calculator.add(a, b);
  const minus = (a: T, b: T): T => calculator.subtract(a, b);
  const within = (value: T, least: T, most: T): T => larger(engine, least, smaller(engine, value, most));

  function choices(total: T, before: T): { least: T; most: T; best: T; safe: T } {
    const share = (part: Ratio<T>, mode: 'floor' | 'ceil' | 'halfExpand'): T =>
      rounded(engine, times(engine, total, part), mode);
    const best = minus(share(reached, 'halfExpand'), before);
    const left = minus(total, before);
    return {
      least: larger(engine, share(piece, 'floor'), minus(share(reached, 'floor'), before)),
      most: smaller(engine, share(piece, 'ceil'), minus(share(reached, 'ceil'), before)),
      best,
      safe: upTo(engine, best, left),
    };
  }

  const wholeTax = totalOf(engine, whole.taxes);
  const refundedTax = totalOf(engine, refunded.taxes);
  const net = choices(whole.net, refunded.net);
  const tax = choices(wholeTax, refundedTax);
  const gross = choices(plus(whole.net, wholeTax), plus(refunded.net, refundedTax));
  const least = larger(engine, gross.least, plus(net.least, tax.least));
  const most = smaller(engine, gross.most, plus(net.most, tax.most));

  // If an earlier refund was cancelled there may be no such choice, and the running totals alone decide.
  let pieceNet = net.safe;
  let pieceTax = tax.safe;
  if ([net, tax, { least, most }].every((range) => calculator.compare(range.least, range.most) <= 0)) {
    const pieceGross = within(gross.best, least, most);
    pieceTax = within(
      tax.best,
      larger(engine, tax.least, minus(pieceGross, net.most)),
      smaller(engine, tax.most, minus(pieceGross, net.least)),
    );
    pieceNet = minus(pieceGross, pieceTax);
  }
  return { net: pieceNet, taxes: splitTax(engine, pieceTax, whole, refunded, reached) };
}

/** Divides a piece's tax among the item's rates by how far each is behind, and never past what is left of one. */
function splitTax<T>(engine: Engine<T>, tax: T, whole: Taxed<T>, refunded: Taxed<T>, reached: Ratio<T>): T[] {
  const { calculator, zero } = engine;
  const sign = calculator.compare(tax, zero);
  if (!sign) return whole.taxes.map(() => zero);
  const left: T[] = [];
  const behind = whole.taxes.map((signed, index) => {
    const total = magnitude(engine, signed);
    const before = magnitude(engine, refunded.taxes[index]!);
    left.push(calculator.subtract(total, before));
    const lag = calculator.subtract(
      calculator.multiply(total, reached.numerator),
      calculator.multiply(before, reached.denominator),
    );
    return calculator.compare(lag, zero) > 0 ? lag : zero;
  });
  const shares = apportion(engine, magnitude(engine, tax), behind, 'largestRemainder', left)!;
  return sign > 0 ? shares : shares.map((share) => calculator.subtract(zero, share));
}
