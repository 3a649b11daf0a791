import {
  checkObject,
  invalid,
  parseDecimal,
  placePoint,
  power,
  printed,
  readFactor,
  type Engine,
  type Ratio,
} from '@exactmoney/core/internal';
import { readList } from './ledger.js';
import type { Tax } from './order.js';

/** One item's tax under one rate. The fraction is the part of its exact tax that is not yet in `tax`. */
export interface Levy<T> {
  readonly rate: Rate<T>;
  readonly item: Item<T>;
  numerator: T;
  denominator: T;
  tax: T;
}

/** One code and percent, as a fraction of the net, with all that is taxed so. */
export interface Rate<T> extends Ratio<T> {
  readonly code: string | undefined;
  readonly percent: string;
  readonly levies: Levy<T>[];
  /** The item that was last taxed so. */
  last: Item<T> | undefined;
}

/** A line or an adjustment on its way to being priced. */
export interface Item<T> {
  id: string | undefined;
  readonly quantity: Ratio<T>;
  readonly subtotal: T;
  /** After the order's discounts: the net or, where prices include tax, the gross. */
  amount: T;
  levies: Levy<T>[];
}

/** A `percent` field as a fraction. `percent(19)` is refused, since it would be taken for 0.19%. */
export function readPercent<T>(engine: Engine<T>, percent: unknown): Ratio<T> {
  if (typeof percent === 'object') invalid('percent', percent, "text, a number or a bigint, such as '19'");
  const { numerator, denominator } = readFactor(engine, percent, 'percent');
  return { numerator, denominator: engine.calculator.multiply(denominator, power(engine, 10, 2)) };
}

/** The rates of one order, in the order in which they first appear. */
export class Rates<T> {
  readonly all: Rate<T>[] = [];
  readonly #engine: Engine<T>;
  /** By code, and then by percent: both as it was given and in its shortest form. */
  readonly #known = new Map<unknown, Map<unknown, Rate<T>>>();

  constructor(engine: Engine<T>) {
    this.#engine = engine;
  }

  levy(item: Item<T>, taxes: readonly Tax[] | undefined): void {
    const { zero, one } = this.#engine;
    const list = readList(taxes, 'taxes');
    item.levies = new Array(list.length);
    for (let index = 0; index < list.length; index++) {
      const tax = list[index]!;
      const rate = this.#known.get(tax?.code)?.get(tax?.percent) ?? this.#read(checkObject(tax, 'A tax'));

      if (rate.last === item) invalid('Each tax', tax, 'there once, or have a code of its own');
      const levy = { rate, item, numerator: zero, denominator: one, tax: zero };
      rate.levies.push(levy);
      rate.last = item;
      item.levies[index] = levy;
    }
  }

  #read({ code, percent: given }: Tax): Rate<T> {
    if (code !== undefined && typeof code !== 'string') invalid('A tax code', code, 'text');
    const { numerator, denominator } = readPercent(this.#engine, given);
    const { digits, scale } = parseDecimal(printed(given), 0)!;
    if (digits.startsWith('-')) invalid('A tax percent', given, '0 or more');
    const percent = placePoint(digits, scale);

    const byPercent = this.#known.get(code) ?? new Map<unknown, Rate<T>>();
    let rate = byPercent.get(percent);
    if (!rate) this.all.push((rate = { code, percent, numerator, denominator, levies: [], last: undefined }));
    this.#known.set(code, byPercent.set(percent, rate).set(given, rate));
    return rate;
  }
}
