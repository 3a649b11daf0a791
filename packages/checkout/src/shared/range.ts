// Bounds on a count of minor units.
import type { Engine } from '@exactmoney/core/internal';
import { larger, smaller } from './arithmetic.js';

/** Both ends are included. One that is missing is no bound. */
export interface Range<T> {
  readonly least?: T | undefined;
  readonly most?: T | undefined;
}

export function between<T>(engine: Engine<T>, a: T, b: T): Range<T> {
  return { least: smaller(engine, a, b), most: larger(engine, a, b) };
}

/** The value, or the end of the range that is nearest to it. */
export function within<T>(engine: Engine<T>, value: T, { least, most }: Range<T>): T {
  const raised = least === undefined ? value : larger(engine, value, least);
  return most === undefined ? raised : smaller(engine, raised, most);
}

/** The part of `outer` that is in `inner`, or else its end that is nearest to `inner`. */
export function narrowed<T>(engine: Engine<T>, inner: Range<T>, outer: Range<T>): Range<T> {
  return {
    least: inner.least === undefined ? outer.least : within(engine, inner.least, outer),
    most: inner.most === undefined ? outer.most : within(engine, inner.most, outer),
  };
}
