// What one more piece of an item is worth, given what has been refunded of it so far.
import { apportion } from '@exactmoney/allocate/internal';
import { divideRounded, magnitude, type Engine, type Ratio } from '@exactmoney/core/internal';

/** An item's net, and its tax under each of its rates, in minor units. */
export interface Figures<T> {
  readonly net: T;
  readonly taxes: readonly T[];
}

/** The piece, and all the pieces so far including it, as fractions of the item. */
export interface Portion<T> {
  readonly piece: Ratio<T>;
  readonly reached: Ratio<T>;
}

export function totalOf<T>({ calculator, zero }: Engine<T>, values: readonly T[]): T {
  return values.reduce((total, value) => calculator.add(total, value), zero);
}

/**
 * Rounds the piece's net, tax and gross so that each is a neighbour of its exact share, and each running
 * total is too. So the last piece completes the item exactly, no piece passes it, and a gross that divides
 * evenly is refunded evenly. Such a choice exists whenever the earlier pieces were chosen this way.
 */
export function nextPiece<T>(
  engine: Engine<T>,
  whole: Figures<T>,
  refunded: Figures<T>,
  { piece, reached }: Portion<T>,
): Figures<T> {
  const { calculator, zero } = engine;
  const plus = (a: T, b: T): T => calculator.add(a, b);
  const minus = (a: T, b: T): T => calculator.subtract(a, b);
  const larger = (a: T, b: T): T => (calculator.compare(a, b) < 0 ? b : a);
  const smaller = (a: T, b: T): T => (calculator.compare(a, b) < 0 ? a : b);
  const within = (value: T, least: T, most: T): T => larger(least, smaller(value, most));

  function choices(total: T, before: T): { least: T; most: T; best: T; safe: T } {
    const share = (part: Ratio<T>, mode: 'floor' | 'ceil' | 'halfExpand'): T =>
      divideRounded(engine, calculator.multiply(total, part.numerator), part.denominator, mode);
    const best = minus(share(reached, 'halfExpand'), before);
    const left = minus(total, before);
    return {
      least: larger(share(piece, 'floor'), minus(share(reached, 'floor'), before)),
      most: smaller(share(piece, 'ceil'), minus(share(reached, 'ceil'), before)),
      best,
      safe: within(best, smaller(zero, left), larger(zero, left)),
    };
  }

  const wholeTax = totalOf(engine, whole.taxes);
  const refundedTax = totalOf(engine, refunded.taxes);
  const net = choices(whole.net, refunded.net);
  const tax = choices(wholeTax, refundedTax);
  const gross = choices(plus(whole.net, wholeTax), plus(refunded.net, refundedTax));
  const least = larger(gross.least, plus(net.least, tax.least));
  const most = smaller(gross.most, plus(net.most, tax.most));

  // If an earlier refund was cancelled there may be no such choice, and the running totals alone decide.
  let pieceNet = net.safe;
  let pieceTax = tax.safe;
  if ([net, tax, { least, most }].every((range) => calculator.compare(range.least, range.most) <= 0)) {
    const pieceGross = within(gross.best, least, most);
    pieceTax = within(
      tax.best,
      larger(tax.least, minus(pieceGross, net.most)),
      smaller(tax.most, minus(pieceGross, net.least)),
    );
    pieceNet = minus(pieceGross, pieceTax);
  }
  return { net: pieceNet, taxes: splitTax(engine, pieceTax, whole, refunded, reached) };
}

/** Divides a piece's tax among the item's rates by how far each is behind, and never past what is left of one. */
function splitTax<T>(
  engine: Engine<T>,
  tax: T,
  whole: Figures<T>,
  refunded: Figures<T>,
  reached: Ratio<T>,
): T[] {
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
