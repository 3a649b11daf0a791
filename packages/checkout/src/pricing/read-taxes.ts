// Reads the taxes of items. Equal lists become one object, so each is worked out once.
import {
  checkObject,
  fail,
  invalid,
  parseDecimal,
  placePoint,
  printed,
  type Engine,
} from '@exactmoney/core/internal';
import type { Tax } from '../order.js';
import { checkTaxCount } from './limits.js';
import { contradiction, readFlag, readList, readPercent } from './read-fields.js';
import { keyOf, workOut, type ItemTax, type Rate, type TaxSet } from './tax-sets.js';

/** A list of taxes, and the lists that are one tax longer. */
interface Branch<T> {
  readonly shorter: Branch<T> | undefined;
  readonly last: ItemTax<T> | undefined;
  /** By the percent of their last tax, as it was given. Those with a code are first found by that. */
  readonly longer: Map<unknown, Branch<T>[]>;
  readonly coded: Map<unknown, Map<unknown, Branch<T>[]>>;
  set: TaxSet<T> | undefined;
  /** The order that used it last, which therefore has it already. */
  lastReader: object | undefined;
}

function newBranch<T>(shorter?: Branch<T>, last?: ItemTax<T>): Branch<T> {
  return { shorter, last, longer: new Map(), coded: new Map(), set: undefined, lastReader: undefined };
}

/** The lists that follow a branch with this percent and code. They differ in their flags. */
function longerOf<T>({ longer, coded }: Branch<T>, percent: unknown, code: unknown): Branch<T>[] {
  if (code !== undefined && !coded.has(code)) coded.set(code, new Map());
  const byPercent = coded.get(code) ?? longer;
  if (!byPercent.has(percent)) byPercent.set(percent, []);
  return byPercent.get(percent)!;
}

/** The list that a branch stands for, which the caller wrote as `given`. */
function taxesOf<T>(branch: Branch<T>, given: readonly Tax[]): ItemTax<T>[] {
  const taxes: ItemTax<T>[] = [];
  for (let at = branch; at.shorter; at = at.shorter) taxes.push(at.last!);
  const rates = new Set<Rate<T>>();
  taxes.reverse().forEach(({ rate }, at) => {
    if (rates.add(rate).size > at) return;
    fail('INVALID_ARGUMENT', 'The tax {tax} is listed twice. If these are two taxes, give each a code.', {
      tax: given[at],
    });
  });
  return taxes;
}

/** The rates and the lists met so far on one engine, in any order. A shop has few, and uses them again and again. */
class KnownTaxes<T> {
  readonly root: Branch<T> = newBranch();
  size = 0;
  readonly #engine: Engine<T>;
  readonly #rates = new Map<string, Rate<T>>();

  constructor(engine: Engine<T>) {
    this.#engine = engine;
  }

  /** Adds the list that has `tax` after those of `shorter`. */
  grow(shorter: Branch<T>, tax: Tax, withheld: boolean, included: boolean, compound: boolean): Branch<T> {
    if (withheld && (included || compound)) contradiction('withheld', included ? 'included' : 'compound');
    const rate = this.#readRate(tax, withheld);
    // `19` and `'19.0'` lead to one branch, which also stands under the percent's shortest form.
    const last = { rate, included, compound };
    const alike = longerOf(shorter, rate.percent, rate.code);
    let branch = alike.find((each) => keyOf(each.last!) === keyOf(last));
    if (!branch) alike.push((branch = newBranch(shorter, last)));
    if (tax.percent !== rate.percent) longerOf(shorter, tax.percent, rate.code).push(branch);
    this.size++;
    return branch;
  }

  #readRate({ code, percent: given }: Tax, withheld: boolean): Rate<T> {
    if (code !== undefined && typeof code !== 'string') invalid('A tax code', code, 'text');
    const fraction = readPercent(this.#engine, given);
    const { digits, scale } = parseDecimal(printed(given), 0)!;
    if (digits.startsWith('-'))
      invalid('A tax percent', given, '0 or more (for a withholding, pass withheld: true)');
    const percent = placePoint(digits, scale);
    const key = `${percent}${withheld ? '-' : '+'}${code === undefined ? '' : `${code.length} ${code}`};`;
    const rate = this.#rates.get(key) ?? {
      code,
      percent,
      withheld,
      position: this.#rates.size,
      fraction,
      key,
    };
    this.#rates.set(key, rate);
    return rate;
  }
}

const knownByEngine = /* @__PURE__ */ new WeakMap<object, unknown>();

/** The lists of taxes in one order. */
export class TaxSets<T> {
  readonly all: TaxSet<T>[] = [];
  readonly #engine: Engine<T>;
  readonly #known: KnownTaxes<T>;
  readonly #pricesIncludeTax: boolean;

  constructor(engine: Engine<T>, pricesIncludeTax: boolean) {
    let known = knownByEngine.get(engine) as KnownTaxes<T> | undefined;
    // Starting again between two orders bounds the memory.
    if (!known || known.size > 200) knownByEngine.set(engine, (known = new KnownTaxes(engine)));
    this.#engine = engine;
    this.#known = known;
    this.#pricesIncludeTax = pricesIncludeTax;
  }

  read(given: readonly Tax[] | undefined): TaxSet<T> {
    const taxes = readList(given, 'taxes');
    checkTaxCount(taxes.length);
    let branch = this.#known.root;
    for (let at = 0; at < taxes.length; at++) branch = this.#follow(branch, checkObject(taxes[at]!, 'A tax'));
    const set = (branch.set ??= workOut(this.#engine, taxesOf(branch, taxes)));
    if (branch.lastReader !== this) {
      this.all.push(set);
      branch.lastReader = this;
    }
    return set;
  }

  #follow(branch: Branch<T>, tax: Tax): Branch<T> {
    const withheld = readFlag(tax.withheld, 'withheld');
    const included = readFlag(tax.included, 'included', this.#pricesIncludeTax && !withheld);
    const compound = readFlag(tax.compound, 'compound');
    const known = (tax.code === undefined ? branch.longer : branch.coded.get(tax.code))?.get(tax.percent);
    for (let at = 0; known && at < known.length; at++) {
      const last = known[at]!.last!;
      if (last.rate.withheld === withheld && last.included === included && last.compound === compound)
        return known[at]!;
    }
    return this.#known.grow(branch, tax, withheld, included, compound);
  }
}
