// Seeded inputs. Only 32-bit integer steps and BigInt are used, which the language defines exactly.
import type { Currency, Factor, Money, Rounding } from 'exactmoney';
import type { Entry } from './library.js';

const define = (code: string, exponent: number, base: number | number[] = 10): Currency => ({
  code,
  base,
  exponent,
});

export const USD = define('USD', 2);
export const EUR = define('EUR', 2);
export const ISO = [USD, EUR, define('JPY', 0), define('KWD', 3), define('ISK', 0), define('HUF', 2)];
export const CURRENCIES = [
  ...ISO,
  USD,
  define('BTC', 8),
  define('ETH', 18),
  define('MGA', 1, 5),
  define('LSD', 1, [20, 12]),
];

const MODES: Rounding[] = [
  'ceil',
  'floor',
  'expand',
  'trunc',
  'halfCeil',
  'halfFloor',
  'halfExpand',
  'halfTrunc',
  'halfEven',
  'halfOdd',
  ({ negative, odd, half }) => half > 0 || odd !== negative,
];

/** A stream of inputs. The same seed gives the same stream, so each calculator gets the same case. */
export class Inputs {
  private state: number;
  private readonly entry: Entry;

  constructor(seed: number, entry: Entry) {
    this.state = seed;
    this.entry = entry;
  }

  /** From 0 to `count` − 1, by a Weyl sequence and an integer hash. */
  below(count: number): number {
    let bits = (this.state = (this.state + 0x9e3779b9) | 0);
    bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) % count;
  }

  oneIn(count: number): boolean {
    return this.below(count) === 0;
  }

  pick<const Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)]!;
  }

  list<Item>(most: number, item: (index: number) => Item): Item[] {
    return Array.from({ length: 1 + this.below(most) }, (_, index) => item(index));
  }

  digits(most: number): string {
    return this.list(most, () => this.below(10)).join('');
  }

  sign(): string {
    return this.oneIn(3) ? '-' : '';
  }

  /** Mostly everyday sizes; also the edge of the safe integers, far beyond it, and ties. */
  integer(): string {
    const kind = this.below(20);
    let size = BigInt(this.digits(kind === 0 ? 30 : kind < 4 ? 15 : 7));
    if (kind === 4) size = 9007199254740992n + BigInt(this.below(40) - 32);
    if (kind === 5) size = 4503599627370496n + BigInt(this.below(9) - 4);
    if (kind > 16) size = BigInt(`${size}${this.pick(['5', '50', '500'])}`);
    return String(this.oneIn(3) ? -size : size);
  }

  text(whole = 7, decimals = 4): string {
    return `${this.sign()}${this.digits(whole)}.${this.digits(decimals)}`;
  }

  currency(): Currency {
    return this.pick(CURRENCIES);
  }

  /** Whole minor units. */
  payable(currency: Currency = this.currency()): Money<unknown> {
    return this.entry.money({ amount: this.integer(), currency });
  }

  small(currency: Currency, below: number): Money<unknown> {
    return this.entry.money({ amount: this.below(below), currency });
  }

  money(currency: Currency = this.currency()): Money<unknown> {
    const scale = Math.max(0, currency.exponent + this.pick([0, 0, 0, 0, 1, 2, 3, -1]));
    return this.entry.money({ amount: this.integer(), currency, scale });
  }

  /** Now and then in two currencies. */
  pair(): [Money<unknown>, Money<unknown>] {
    const a = this.money();
    return [a, this.oneIn(30) ? this.money() : this.oneIn(10) ? a : this.money(a.currency)];
  }

  factor(): Factor {
    return this.pick<() => Factor>([
      () => this.text(2, 6),
      () => this.below(25) - 5,
      () => Number(this.text(1, 3)),
      () => BigInt(this.digits(4)),
      () => ({ amount: this.below(100_000), scale: this.below(6) }),
      () => this.entry.percent(this.text(2, 3)),
      () => this.entry.fraction(this.below(40) - 10, 1 + this.below(12)),
      () => this.pick(['0.5', '2', '-0.25', '1e-3']),
    ])();
  }

  mode(): Rounding {
    return this.pick(MODES);
  }

  /** The options of `multiply`, `divide` and `convert`; absent for an exact result. */
  rounding(): { rounding: Rounding; scale?: number } | undefined {
    if (this.oneIn(6)) return undefined;
    return this.oneIn(4) ? { rounding: this.mode(), scale: this.below(6) } : { rounding: this.mode() };
  }

  /** A price, the number just below a power of two, or any finite bit pattern. */
  float(): number {
    if (!this.oneIn(4)) return Number(this.text(6, 4));
    const top = (this.below(2) << 11) | this.below(2047);
    return this.oneIn(4)
      ? fromBits(top, 0xfffff, -1)
      : fromBits(top, this.below(0x100000), this.below(0x100000000));
  }

  powerOfTwo(): number {
    return fromBits(1 + this.below(2046), 0, 0);
  }
}

/** `top` is the sign and the exponent; `high` and `low` are the fraction. */
function fromBits(top: number, high: number, low: number): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setUint32(0, (top << 20) | high);
  view.setUint32(4, low);
  return view.getFloat64(0);
}
