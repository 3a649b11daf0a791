// The same amounts in each library's own form, made before the clock starts. Each set has its own seed,
// so it is the same whichever workloads run.
import { Big as bigDecimal } from 'bigdecimal.js';
import { BigNumber } from 'bignumber.js';
import * as effect from 'effect/BigDecimal';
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
import { pointed } from './show.js';
import { COUNT, once } from './side.js';

/** decimal.js rounds at 20 digits unless told otherwise. */
export const Decimal = DefaultDecimal.clone({ precision: 60 });

export const list = <Item>(make: () => Item): Item[] => Array.from({ length: COUNT }, make);

/** The one library that this process runs, if it is taking the headline. */
export const ALONE = process.env.BENCH_ALONE;

/** The values for one side. There are none in another side's process, so that its code never runs there. */
function of<Value>(name: string, values: readonly Value[]): readonly Value[] {
  return ALONE && ALONE !== name ? [] : values;
}

function inDecimalLibraries(all: readonly string[], scale: number) {
  const text = of('other peers', all);
  return {
    text: all,
    dnum: text.map((each) => dnum.from(each, scale)),
    big: text.map((each) => new Big(each)),
    decimal: text.map((each) => new Decimal(each)),
    financial: text.map((each) => financial(each)),
    bigDecimal: text.map((each) => bigDecimal(each)),
    effect: text.map((each) => effect.unsafeFromString(each)),
    bigNumber: text.map((each) => new BigNumber(each)),
  };
}

/** Prices from a cent to 100,000 dollars, with as many short ones as long ones. */
function dollars(seed: number) {
  const random = seeded(seed);
  const cents = list(() => 1 + random(10 ** (3 + random(5))));
  const text = cents.map((amount) => pointed(amount, 2));
  return {
    cents,
    number: of('exactmoney', text).map((each) => number.money(each, USD)),
    bigint: of('on bigint', text).map((each) => bigint.money(each, USD)),
    bigjs: of('on big.js', text).map((each) => bigjs.money(each, USD)),
    dinero: of('dinero.js', cents).map((amount) => dinero.dinero({ amount, currency: dinero.USD })),
    currency: of('currency.js', text).map((each) => currency(each)),
    ...inDecimalLibraries(text, 2),
  };
}

/** Up to 1,000 ether, with all 18 decimals in use. */
function ether(seed: number) {
  const random = seeded(seed);
  const wei = list(() => BigInt(1 + random(1000)) * BigInt(1 + random(1e9)) * BigInt(1 + random(1e9)));
  const text = wei.map((amount) => pointed(amount, 18));
  return {
    wei,
    bigint: of('exactmoney', text).map((each) => bigint.money(each, ETH)),
    bigjs: of('on big.js', text).map((each) => bigjs.money(each, ETH)),
    dinero: of('dinero.js', wei).map((amount) =>
      dineroBigint.dinero({ amount, currency: { code: 'ETH', base: 10n, exponent: 18n } }),
    ),
    ...inDecimalLibraries(text, 18),
  };
}

export const prices = once(() => ({ a: dollars(4217), b: dollars(7919) }));
export const balances = once(() => ({ x: ether(1009), y: ether(2003) }));

/** Rates in hundredths of a percent. */
function ratesFrom(choices: number[]) {
  const random = seeded(5003);
  const points = list(() => choices[random(choices.length)]!);
  const text = points.map((each) => pointed(each, 4));
  return {
    points,
    bigPoints: points.map(BigInt),
    plain: points.map((amount) => ({ amount, scale: 4 })),
    percent: of('with percent()', points).map((each) => number.percent(pointed(each, 2))),
    dinero: points.map((amount) => ({ amount, scale: 4 })),
    dineroBigint: points.map((amount) => ({ amount: BigInt(amount), scale: 4n })),
    float: text.map(Number),
    ...inDecimalLibraries(text, 4),
  };
}

export const rates = once(() => ({
  tax: ratesFrom([825, 1900, 700, 550, 2000]),
  fee: ratesFrom([30, 5, 100, 25]),
}));
