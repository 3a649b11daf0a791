// `base` and `lines` are common names, and a shop's coupon may hold a word in them: `base: 'subtotal'`.
import { textOfValue } from '@exactmoney/core/internal';
import type { Order } from '../order.js';
import { readFlag } from './read-fields.js';

const isFigure = (part: string): boolean => /\d/.test(part) && !/\p{L}/u.test(part);

/** Tells which values in our fields are the caller's own, and so are left alone. In a strict order none is. */
export class CallersWords {
  readonly strict: boolean;
  readonly #lines: Order['lines'];
  #ids: Set<string> | undefined;

  constructor(order: Order) {
    this.strict = readFlag(order.strict, 'strict');
    this.#lines = order.lines;
  }

  /** Text that holds neither a figure, as `'EUR 10'` does, nor a line's id. */
  has(value: unknown): boolean {
    if (typeof value !== 'string' || this.strict) return false;
    const ids = (this.#ids ??= new Set(
      this.#lines.map((line, at) => textOfValue(line?.id ?? `line-${at + 1}`)),
    ));
    return !ids.has(value) && !value.split(/[\s,;]+/).some((part) => isFigure(part) || ids.has(part));
  }
}
