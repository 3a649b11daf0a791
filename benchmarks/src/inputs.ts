// The same amounts in each library's own form, made before the clock starts.
import Big from 'big.js';
import currency from 'currency.js';
import { Decimal as DefaultDecimal } from 'decimal.js';
import * as dinero from 'dinero.js';
import * as dineroBigint from 'dinero.js/bigint';
import * as dnum from 'dnum';
import * as number from 'exactmoney';
import * as bigint from 'exactmoney/bigint';
import * as bigjs from 'exactmoney/bigjs';
import { ETH, USD } from 'exactmoney/currencies';
import financial from 'financial-number';
import { seeded } from './random.js';
import { COUNT } from './side.js';

/** decimal.js rounds at 20 digits unless told otherwise. */
export const Decimal = DefaultDecimal.clone({ precision: 60 });

export const random = seeded(4217);
export const list = <Item>(make: () => Item): Item[] => Array.from({ length: COUNT }, make);

export function pointed(amount: number | bigint, scale: number): string {
  const digits = String(amount).padStart(scale + 1, '0');
  return `${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Prices from a cent to 100,000 dollars, with as many short ones as long ones. */
function dollars() {
  const cents = list(() => 1 + random(10 ** (3 + random(5))));
  const text = cents.map((amount) => pointed(amount, 2));
  return {
    cents,
    text,
    number: text.map((each) => number.money(each, USD)),
    bigint: text.map((each) => bigint.money(each, USD)),
    bigjs: text.map((each) => bigjs.money(each, USD)),
    dinero: cents.map((amount) => dinero.dinero({ amount, currency: dinero.USD })),
    currency: text.map((each) => currency(each)),
    dnum: text.map((each) => dnum.from(each, 2)),
    big: text.map((each) => new Big(each)),
    decimal: text.map((each) => new Decimal(each)),
    financial: text.map((each) => financial(each)),
  };
}

/** Up to 1,000 ether, with all 18 decimals in use. */
function ether() {
  const wei = list(() => BigInt(1 + random(1000)) * BigInt(1 + random(1e9)) * BigInt(1 + random(1e9)));
  const text = wei.map((amount) => pointed(amount, 18));
  return {
    wei,
    bigint: text.map((each) => bigint.money(each, ETH)),
    bigjs: text.map((each) => bigjs.money(each, ETH)),
    dinero: wei.map((amount) =>
      dineroBigint.dinero({ amount, currency: { code: 'ETH', base: 10n, exponent: 18n } }),
    ),
    dnum: text.map((each) => dnum.from(each, 18)),
    big: text.map((each) => new Big(each)),
    decimal: text.map((each) => new Decimal(each)),
    financial: text.map((each) => financial(each)),
  };
}

export const a = dollars();
export const b = dollars();
export const x = ether();
export const y = ether();

/** Rates in hundredths of a percent. */
function rates(choices: number[]) {
  const points = list(() => choices[random(choices.length)]!);
  const text = points.map((each) => pointed(each, 4));
  return {
    points,
    bigPoints: points.map(BigInt),
    text,
    ours: points.map((each) => number.percent(pointed(each, 2))),
    dinero: points.map((amount) => ({ amount, scale: 4 })),
    dineroBigint: points.map((amount) => ({ amount: BigInt(amount), scale: 4n })),
    float: text.map(Number),
    dnum: text.map((each) => dnum.from(each, 4)),
    big: text.map((each) => new Big(each)),
    decimal: text.map((each) => new Decimal(each)),
    financial: text.map((each) => financial(each)),
  };
}

export const tax = rates([825, 1900, 700, 550, 2000]);
export const fee = rates([30, 5, 100, 25]);
