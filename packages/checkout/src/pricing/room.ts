// How much the order's discounts may take of a line. That is what is left of its discountable part, but for a
// line with a charge of the other sign that is not discountable: the line reaches zero before that part does.
import type { Engine } from '@exactmoney/core/internal';
import { shareOut, signOf, totalOf, upTo, weightsOf, type TieBreak } from '../shared/arithmetic.js';
import type { ExtendedLine } from './extend.js';

/** The charges of a line that are not discountable. */
export function keptOf<T>({ calculator }: Engine<T>, { subtotal, discountable }: ExtendedLine<T>): T {
  return calculator.subtract(subtotal, discountable);
}

/** As much of `left` as takes it and `kept` together to zero. */
export function roomToZero<T>(engine: Engine<T>, left: T, kept: T): T {
  return upTo(engine, engine.calculator.add(left, kept), left);
}

/** A line that its charges have taken past zero already, as a returned deposit may, is not held there. */
export function roomOf<T>(engine: Engine<T>, line: ExtendedLine<T>, left: T): T {
  const crossed = signOf(engine, line.subtotal) * signOf(engine, line.discountable) < 0;
  return crossed ? left : roomToZero(engine, left, keptOf(engine, line));
}

/** Whether every share fits in its room. Both have the sign `side`, or are zero. */
export function fitsIn<T>(
  { calculator }: Engine<T>,
  shares: readonly T[],
  rooms: readonly T[],
  side: number,
): boolean {
  return shares.every((share, at) => calculator.compare(share, rooms[at]!) !== side);
}

/** Cuts each share to its room. The excess goes to the others, pro rata to the room that they have to spare. */
export function keepWithinRooms<T>(
  engine: Engine<T>,
  shares: readonly T[],
  rooms: readonly T[],
  side: number,
  tie: TieBreak,
): T[] {
  const { calculator } = engine;
  const cut = shares.map((share, at) => upTo(engine, share, rooms[at]!));
  const excess = calculator.subtract(totalOf(engine, shares), totalOf(engine, cut));
  if (!signOf(engine, excess)) return cut;
  const spare = rooms.map((room, at) => calculator.subtract(room, cut[at]!));
  return shareOut(engine, excess, weightsOf(engine, spare, side), tie).map((more, at) =>
    calculator.add(cut[at]!, more),
  );
}
