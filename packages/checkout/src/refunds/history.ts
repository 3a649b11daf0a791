import type { Factor, Fraction, Money } from '@exactmoney/core';
import {
  addRatios,
  checkObject,
  fail,
  invalid,
  magnitude,
  readFactor,
  rescale,
  textOf,
  type Ratio,
} from '@exactmoney/core/internal';
import type { Ledger } from './ledger.js';
import type { PricedAdjustment, TaxRow } from './order.js';
import { nextPiece, type Figures } from './pro-rata.js';

type Entry = PricedAdjustment & { readonly quantity?: Factor };

export function rateKey({ code, percent }: Pick<TaxRow, 'code' | 'percent'>): string {
  if (typeof percent !== 'string' || typeof (code ?? '') !== 'string')
    invalid('A tax row', { code, percent }, 'made by priceOrder()');
  return code === undefined ? percent : `${percent} ${code}`;
}

/** One line or adjustment of a priced order, and how much of it has been refunded. */
export class Account<T> {
  readonly #ledger: Ledger<T>;
  readonly #revive: (stored: Money) => Money;
  readonly #entry: Entry;
  readonly #whole: Figures<T>;
  /** The sign of the quantity. A line of none, which may still have charges, is returned whole. */
  readonly #sign: number;
  readonly #size: Ratio<T>;
  #refunded: Figures<T>;
  #returned: Ratio<T>;

  constructor(ledger: Ledger<T>, revive: (stored: Money) => Money, entry: Entry) {
    const { calculator, zero, one } = ledger.engine;
    this.#ledger = ledger;
    this.#revive = revive;
    this.#entry = entry;
    this.#whole = this.#figuresOf(entry);
    const { numerator, denominator } = readFactor(ledger.engine, entry.quantity ?? 1, 'quantity');
    this.#sign = calculator.compare(numerator, zero);
    this.#size = { numerator: this.#sign ? magnitude(ledger.engine, numerator) : denominator, denominator };
    this.#refunded = { net: zero, taxes: this.#whole.taxes.map(() => zero) };
    this.#returned = { numerator: zero, denominator: one };
  }

  /** Takes note of a part of an earlier refund, whose net may be `slack` units off its exact share. */
  record(earlier: Entry, slack: number): void {
    const figures = this.#figuresOf(earlier);
    if (String(earlier.taxes.map(rateKey)) !== String(this.#entry.taxes.map(rateKey))) this.#foreign();
    const piece = this.#readPiece(earlier.quantity ?? null);
    this.#advance(piece);
    this.#add(figures);
    const { engine } = this.#ledger;
    const { calculator, zero } = engine;
    const { numerator, denominator } = this.#ofWhole(piece);
    const off = calculator.subtract(
      figures.net,
      calculator.integerDivide(calculator.multiply(this.#whole.net, numerator), denominator),
    );
    if (calculator.compare(magnitude(engine, off), calculator.fromDigits(String(slack))) > 0) this.#foreign();
    const wholes = [this.#whole.net, ...this.#whole.taxes];
    [this.#refunded.net, ...this.#refunded.taxes].forEach((part, index) => {
      // A part lies between zero and its whole.
      if (calculator.compare(part, zero) * calculator.compare(part, wholes[index]!) > 0) this.#foreign();
    });
  }

  /** Refunds a quantity or, with none, all that remains. */
  take(quantity: Factor | undefined): Figures<T> & { quantity: string | Fraction } {
    const { calculator, zero } = this.#ledger.engine;
    const piece = quantity === undefined ? this.#remaining() : this.#readPiece(quantity);
    if (!calculator.compare(piece.numerator, zero))
      fail('INVALID_ARGUMENT', 'Nothing of it remains to be returned.');
    this.#advance(piece);

    const figures = nextPiece(this.#ledger.engine, this.#whole, this.#refunded, {
      piece: this.#ofWhole(piece),
      reached: this.#ofWhole(this.#returned),
    });
    this.#add(figures);
    return { ...figures, quantity: this.#write(piece) };
  }

  #ofWhole({ numerator, denominator }: Ratio<T>): Ratio<T> {
    const { calculator } = this.#ledger.engine;
    return {
      numerator: calculator.multiply(numerator, this.#size.denominator),
      denominator: calculator.multiply(denominator, this.#size.numerator),
    };
  }

  #foreign(): never {
    return fail('INVALID_ARGUMENT', 'This is no refund of this order: its figures do not fit.');
  }

  #figuresOf({ net, taxes }: Entry): Figures<T> {
    if (!Array.isArray(taxes)) invalid('taxes', taxes, 'an array');
    const units = (stored: Money): T => this.#ledger.units(this.#revive(stored));
    return { net: units(net), taxes: taxes.map((row: TaxRow) => units(checkObject(row, 'A tax row').tax)) };
  }

  #readPiece(quantity: unknown): Ratio<T> {
    const { engine } = this.#ledger;
    const { numerator, denominator } = readFactor(engine, quantity, 'quantity');
    const sign = engine.calculator.compare(numerator, engine.zero);
    if (!this.#sign) return sign ? invalid('quantity', quantity, '0, as on the line') : this.#size;
    if (sign <= 0 && sign !== this.#sign) invalid('quantity', quantity, 'positive');
    return { numerator: magnitude(engine, numerator), denominator };
  }

  #remaining(): Ratio<T> {
    const { engine } = this.#ledger;
    const { numerator, denominator } = this.#returned;
    return addRatios(engine, this.#size, {
      numerator: engine.calculator.subtract(engine.zero, numerator),
      denominator,
    });
  }

  #advance(piece: Ratio<T>): void {
    const { engine } = this.#ledger;
    const { calculator } = engine;
    const left = this.#remaining();
    if (
      calculator.compare(
        calculator.multiply(piece.numerator, left.denominator),
        calculator.multiply(left.numerator, piece.denominator),
      ) > 0
    ) {
      fail('INVALID_ARGUMENT', 'Cannot return {quantity}: only {remaining} remains.', {
        quantity: this.#write(piece),
        remaining: this.#write(left),
      });
    }
    this.#returned = addRatios(engine, this.#returned, piece);
  }

  #add({ net, taxes }: Figures<T>): void {
    const { calculator } = this.#ledger.engine;
    const before = this.#refunded;
    this.#refunded = {
      net: calculator.add(before.net, net),
      taxes: taxes.map((tax, index) => calculator.add(before.taxes[index]!, tax)),
    };
  }

  /** A part of the quantity, with the line's sign: as decimal text where there is one. */
  #write({ numerator, denominator }: Ratio<T>): string | Fraction {
    const { engine } = this.#ledger;
    const { calculator } = engine;
    const signed = calculator.multiply(numerator, calculator.fromDigits(String(this.#sign)));
    const decimal = rescale(engine, { code: '', base: 10, exponent: 0 }, signed, denominator, 0);
    return decimal
      ? textOf(decimal)
      : { numerator: calculator.toDigits(signed), denominator: calculator.toDigits(denominator) };
  }
}
