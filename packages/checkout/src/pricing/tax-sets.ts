// The taxes of an order. Most items have the same ones, so each list is read and worked out once.
import {
  addRatios,
  checkObject,
  fail,
  invalid,
  numeratorOver,
  parseDecimal,
  placePoint,
  printed,
  type Engine,
  type Ratio,
} from '@exactmoney/core/internal';
import type { Tax } from '../order.js';
import { product } from '../shared/arithmetic.js';
import type { RowName } from '../shared/figures.js';
import { contradiction, readFlag, readList, readPercent } from './read-fields.js';

/** One row of the breakdown: a code and a percent. */
export interface Rate<T> extends RowName {
  /** The percent as a fraction. */
  readonly fraction: Ratio<T>;
  /** The same text for the same rate, in any order of the lines. */
  readonly key: string;
}

/** A rate as one item has it. */
export interface ItemTax<T> {
  readonly rate: Rate<T>;
  readonly included: boolean;
  readonly compound: boolean;
}

/** The taxes of an item, in the order listed. Equal lists are one object. */
export interface TaxSet<T> {
  readonly taxes: readonly ItemTax<T>[];
  /** For each included tax, the exact part of the price that it is. */
  readonly partsOfPrice: readonly (Ratio<T> | undefined)[];
  /** Whether one tax's rounding changes the base of another. */
  readonly linked: boolean;
  readonly key: string;
}

export function keyOf({ rate, included, compound }: ItemTax<unknown>): string {
  return `${rate.key}${+included}${+compound}`;
}

/** On a net of one, each tax is its rate times its base, and the price is one plus the included taxes. */
function partsOfPrice<T>(engine: Engine<T>, taxes: readonly ItemTax<T>[]): TaxSet<T>['partsOfPrice'] {
  if (!taxes.some(({ included }) => included)) return [];
  let price: Ratio<T> = { numerator: engine.one, denominator: engine.one };
  let taxedSoFar = price;
  const onNet = taxes.map(({ rate, included, compound }) => {
    const tax = compound ? product(engine, rate.fraction, taxedSoFar) : rate.fraction;
    if (!rate.withheld) taxedSoFar = addRatios(engine, taxedSoFar, tax);
    if (included) price = addRatios(engine, price, tax);
    return included ? tax : undefined;
  });
  // Rates are decimals, so the denominator of the price is a multiple of each tax's.
  return onNet.map(
    (tax) =>
      tax && { numerator: numeratorOver(engine, tax, price.denominator), denominator: price.numerator },
  );
}

/** A list of taxes, and the longer lists that start with it: by the next rate, and then by how it is given. */
interface Branch<T> {
  readonly taxes: readonly ItemTax<T>[];
  readonly longer: Map<Rate<T>, Branch<T>[]>;
  set?: TaxSet<T>;
}

export class TaxSets<T> {
  readonly all: TaxSet<T>[] = [];
  readonly #engine: Engine<T>;
  readonly #pricesIncludeTax: boolean;
  readonly #root: Branch<T> = { taxes: [], longer: new Map() };
  /** Taxes, and withholdings: by code, and then by percent, both as it was given and in its shortest form. */
  readonly #rates: Map<unknown, Map<unknown, Rate<T>>>[] = [];

  constructor(engine: Engine<T>, pricesIncludeTax: boolean) {
    this.#engine = engine;
    this.#pricesIncludeTax = pricesIncludeTax;
  }

  read(taxes: readonly Tax[] | undefined): TaxSet<T> {
    let branch = this.#root;
    for (const tax of readList(taxes, 'taxes')) branch = this.#follow(branch, checkObject(tax, 'A tax'));
    return (branch.set ??= this.#workOut(branch.taxes));
  }

  #follow({ taxes, longer }: Branch<T>, tax: Tax): Branch<T> {
    const withheld = readFlag(tax.withheld, 'withheld');
    const included = readFlag(tax.included, 'included', this.#pricesIncludeTax && !withheld);
    const compound = readFlag(tax.compound, 'compound');
    if (withheld && (included || compound)) contradiction('withheld', included ? 'included' : 'compound');
    const rate = this.#rates[+withheld]?.get(tax.code)?.get(tax.percent) ?? this.#readRate(tax, withheld);

    let ways = longer.get(rate);
    if (!ways) {
      if (taxes.some((earlier) => earlier.rate === rate)) {
        fail('INVALID_ARGUMENT', 'The tax {tax} is listed twice. If these are two taxes, give each a code.', {
          tax,
        });
      }
      longer.set(rate, (ways = []));
    }
    return (ways[2 * +included + +compound] ??= {
      taxes: [...taxes, { rate, included, compound }],
      longer: new Map(),
    });
  }

  #readRate({ code, percent: given }: Tax, withheld: boolean): Rate<T> {
    if (code !== undefined && typeof code !== 'string') invalid('A tax code', code, 'text');
    const fraction = readPercent(this.#engine, given);
    const { digits, scale } = parseDecimal(printed(given), 0)!;
    if (digits.startsWith('-'))
      invalid('A tax percent', given, '0 or more (for a withholding, pass withheld: true)');
    const percent = placePoint(digits, scale);

    const byCode = (this.#rates[+withheld] ??= new Map());
    const byPercent: Map<unknown, Rate<T>> = byCode.get(code) ?? new Map();
    const key = `${percent}${withheld ? '-' : '+'}${code === undefined ? '' : `${code.length} ${code}`};`;
    const rate = byPercent.get(percent) ?? { code, percent, withheld, fraction, key };
    byCode.set(code, byPercent.set(percent, rate).set(given, rate));
    return rate;
  }

  #workOut(taxes: readonly ItemTax<T>[]): TaxSet<T> {
    const set = {
      taxes,
      partsOfPrice: partsOfPrice(this.#engine, taxes),
      linked: taxes.length > 1 && taxes.some(({ included, compound }) => included || compound),
      key: taxes.map(keyOf).join(),
    };
    this.all.push(set);
    return set;
  }
}

/** The rates, each after those that it compounds on. */
export function inCompoundingOrder<T>(sets: readonly TaxSet<T>[]): Rate<T>[] {
  const earlierOf = new Map<Rate<T>, Rate<T>[]>();
  for (const { taxes } of sets) {
    taxes.forEach(({ rate, compound }, at) => {
      if (!earlierOf.has(rate)) earlierOf.set(rate, []);
      if (compound) earlierOf.get(rate)!.push(...taxes.slice(0, at).map((earlier) => earlier.rate));
    });
  }
  const ordered = new Set<Rate<T>>();
  for (
    let waiting = [...earlierOf.keys()];
    waiting.length;
    waiting = waiting.filter((rate) => !ordered.has(rate))
  ) {
    const { size } = ordered;
    for (const rate of waiting)
      if (earlierOf.get(rate)!.every((earlier) => ordered.has(earlier))) ordered.add(rate);
    if (ordered.size === size) {
      fail(
        'INVALID_ARGUMENT',
        'The taxes {percents} compound on each other. List them in one order on every line.',
        {
          percents: waiting.map(({ percent }) => percent),
        },
      );
    }
  }
  return [...ordered];
}

/** Orders keys, the same on every engine. */
export function compareText(a: string, b: string): number {
  return +(a > b) - +(a < b);
}
