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
  remember,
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

const shortest = /* @__PURE__ */ new Map<unknown, string>();

function shortestForm(percent: Tax['percent']): string {
  const { digits, scale } = parseDecimal(printed(percent), 0)!;
  if (digits.startsWith('-'))
    invalid('A tax percent', percent, '0 or more (for a withholding, pass withheld: true)');
  return placePoint(digits, scale);
}

/** A list of taxes, and the lists that are one tax longer. */
interface Branch<T> {
  readonly taxes: readonly ItemTax<T>[];
  /** By the percent of their last tax, as it was given. */
  readonly longer: Map<unknown, Branch<T>[]>;
  set: TaxSet<T> | undefined;
}

export class TaxSets<T> {
  readonly all: TaxSet<T>[] = [];
  /** In the order in which they first appear. */
  readonly rates: Rate<T>[] = [];
  readonly #engine: Engine<T>;
  readonly #pricesIncludeTax: boolean;
  readonly #root: Branch<T> = { taxes: [], longer: new Map(), set: undefined };
  readonly #ratesByKey = new Map<string, Rate<T>>();

  constructor(engine: Engine<T>, pricesIncludeTax: boolean) {
    this.#engine = engine;
    this.#pricesIncludeTax = pricesIncludeTax;
  }

  read(given: readonly Tax[] | undefined): TaxSet<T> {
    const taxes = readList(given, 'taxes');
    let branch = this.#root;
    for (let at = 0; at < taxes.length; at++) branch = this.#follow(branch, checkObject(taxes[at]!, 'A tax'));
    return (branch.set ??= this.#workOut(branch.taxes));
  }

  #follow(branch: Branch<T>, tax: Tax): Branch<T> {
    const withheld = readFlag(tax.withheld, 'withheld');
    const included = readFlag(tax.included, 'included', this.#pricesIncludeTax && !withheld);
    const compound = readFlag(tax.compound, 'compound');
    const known = branch.longer.get(tax.percent);
    for (let at = 0; known && at < known.length; at++) {
      const last = known[at]!.taxes[branch.taxes.length]!;
      const sameRate = last.rate.code === tax.code && last.rate.withheld === withheld;
      if (sameRate && last.included === included && last.compound === compound) return known[at]!;
    }
    return this.#grow(branch, tax, { rate: this.#readRate(tax, withheld), included, compound });
  }

  #grow({ taxes, longer }: Branch<T>, tax: Tax, next: ItemTax<T>): Branch<T> {
    const { rate, included, compound } = next;
    if (rate.withheld && (included || compound))
      contradiction('withheld', included ? 'included' : 'compound');
    if (taxes.some((earlier) => earlier.rate === rate)) {
      fail('INVALID_ARGUMENT', 'The tax {tax} is listed twice. If these are two taxes, give each a code.', {
        tax,
      });
    }
    // `19` and `'19.0'` lead to one branch, which also stands under the percent's shortest form.
    let branch = longer.get(rate.percent)?.find((each) => keyOf(each.taxes[taxes.length]!) === keyOf(next));
    const note = (percent: unknown, found: Branch<T>): void => {
      if (!longer.get(percent)?.push(found)) longer.set(percent, [found]);
    };
    if (!branch)
      note(rate.percent, (branch = { taxes: [...taxes, next], longer: new Map(), set: undefined }));
    if (tax.percent !== rate.percent) note(tax.percent, branch);
    return branch;
  }

  #readRate({ code, percent: given }: Tax, withheld: boolean): Rate<T> {
    if (code !== undefined && typeof code !== 'string') invalid('A tax code', code, 'text');
    const fraction = readPercent(this.#engine, given);
    const percent = shortest.get(given) ?? remember(shortest, given, shortestForm(given));
    const key = `${percent}${withheld ? '-' : '+'}${code === undefined ? '' : `${code.length} ${code}`};`;
    let rate = this.#ratesByKey.get(key);
    if (!rate) {
      rate = { code, percent, withheld, position: this.rates.length, fraction, key };
      this.rates.push(rate);
      this.#ratesByKey.set(key, rate);
    }
    return rate;
  }

  #workOut(taxes: readonly ItemTax<T>[]): TaxSet<T> {
    const set = {
      taxes,
      partsOfPrice: partsOfPrice(this.#engine, taxes),
      linked: taxes.length > 1 && taxes.some(({ included, compound }) => included || compound),
      key: taxes.reduce((key, tax) => key + keyOf(tax), ''),
    };
    this.all.push(set);
    return set;
  }
}

/** The rates, each after those that it compounds on. */
export function inCompoundingOrder<T>({ all: sets, rates }: TaxSets<T>): Rate<T>[] {
  if (!sets.some(({ linked }) => linked)) return rates;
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
