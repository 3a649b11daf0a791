import Big from 'big.js';
import { Big as bigDecimal, RoundingMode, type BigDecimal } from 'bigdecimal.js';
import { BigNumber } from 'bignumber.js';
import * as effect from 'effect/BigDecimal';
import currency from 'currency.js';
import * as dinero from 'dinero.js';
import * as dnum from 'dnum';
import type { Money } from 'exactmoney';
import { priceOrder } from 'exactmoney/checkout';
import { USD } from 'exactmoney/currencies';
import { Decimal, prices as allPrices } from './inputs.js';
import { seeded } from './random.js';
import { fixed, pointed, showBigDecimal, showEffect } from './show.js';
import { COUNT, once, side, workload, type Side } from './side.js';

const PERCENTS = ['19', '7'];
const ORDERS = 50;
const makeCarts = once(() => {
  const random = seeded(8009);
  return Array.from({ length: ORDERS }, () =>
    Array.from({ length: 20 }, () => ({ price: random(COUNT), quantity: 1 + random(9), rate: random(2) })),
  );
});
const BY_LINE = { taxRounding: 'line' } as const;
const DISCOUNTED = { discounts: [{ percent: '10' }] };

interface Priced<Amount> {
  readonly lines: readonly { net: Amount; tax: Amount; gross: Amount }[];
  readonly gross: Amount;
}

function describe<Amount>({ lines, gross }: Priced<Amount>, show: (amount: Amount) => string): string {
  return [...lines.flatMap((line) => [line.net, line.tax, line.gross]), gross]
    .map((amount) => show(amount))
    .join(' ');
}

function ours<T>(
  name: string,
  prices: readonly Money<T, 'USD'>[],
  terms: typeof BY_LINE | typeof DISCOUNTED,
): Side {
  const orders = makeCarts().map((cart) => ({
    currency: USD,
    ...terms,
    lines: cart.map(({ price, quantity, rate }) => ({
      unitPrice: prices[price]!,
      quantity,
      taxes: [{ percent: PERCENTS[rate]! }],
    })),
  }));
  return side(
    name,
    (i) => priceOrder(orders[i]!),
    (priced) => describe(priced, String),
    ORDERS,
  );
}

interface Library<Amount> {
  readonly prices: readonly Amount[];
  readonly zero: Amount;
  readonly add: (a: Amount, b: Amount) => Amount;
  readonly times: (price: Amount, quantity: number) => Amount;
  readonly taxOn: (net: Amount, rate: number) => Amount;
  readonly show: (amount: Amount) => string;
}

/** No peer prices orders, so this is the least that a shop would write by hand for the same figures. */
function byHand<Amount>(name: string, { prices, zero, add, times, taxOn, show }: Library<Amount>): Side {
  const carts = makeCarts();
  function price(index: number): Priced<Amount> {
    const taxable = [zero, zero];
    const taxes = [zero, zero];
    const lines = carts[index]!.map((line) => {
      const net = times(prices[line.price]!, line.quantity);
      const tax = taxOn(net, line.rate);
      taxable[line.rate] = add(taxable[line.rate]!, net);
      taxes[line.rate] = add(taxes[line.rate]!, tax);
      return { net, tax, gross: add(net, tax) };
    });
    return { lines, gross: add(add(taxable[0]!, taxable[1]!), add(taxes[0]!, taxes[1]!)) };
  }
  return side(name, price, (priced) => describe(priced, show), ORDERS);
}

interface SharingLibrary<Amount> extends Library<Amount> {
  readonly cent: Amount;
  readonly rates: readonly Amount[];
  readonly roundDown: (amount: Amount) => Amount;
  readonly subtract: (a: Amount, b: Amount) => Amount;
  readonly multiply: (a: Amount, b: Amount) => Amount;
  /** The quotient, rounded down to cents. */
  readonly divide: (a: Amount, b: Amount) => Amount;
  readonly compare: (a: Amount, b: Amount) => number;
  readonly tenth: Amount;
  readonly round: (amount: Amount) => Amount;
}

/** The same for a tenth off, with the discount and each rate's tax shared out by largest remainder. */
function discountedByHand<Amount>(name: string, library: SharingLibrary<Amount>): Side {
  const {
    prices,
    zero,
    cent,
    tenth,
    rates,
    add,
    subtract,
    multiply,
    compare,
    times,
    round,
    roundDown,
    show,
  } = library;
  const carts = makeCarts();
  const sum = (amounts: Amount[]): Amount => amounts.reduce((x, y) => add(x, y), zero);
  // In a tie, the line at the first rate takes the cent, as in priceOrder.
  function share(total: Amount, parts: { amount: Amount; remainder: Amount; rate: number }[]): Amount[] {
    let given = sum(parts.map(({ amount }) => amount));
    for (const part of parts.toSorted((x, y) => compare(y.remainder, x.remainder) || x.rate - y.rate)) {
      if (compare(given, total) === 0) break;
      part.amount = add(part.amount, cent);
      given = add(given, cent);
    }
    return parts.map(({ amount }) => amount);
  }
  function price(index: number): Priced<Amount> {
    const cart = carts[index]!;
    const subtotals = cart.map((line) => times(prices[line.price]!, line.quantity));
    const whole = sum(subtotals);
    const discount = round(multiply(whole, tenth));
    const discounts = share(
      discount,
      subtotals.map((subtotal, at) => {
        const product = multiply(discount, subtotal);
        const amount = library.divide(product, whole);
        return { amount, remainder: subtract(product, multiply(amount, whole)), rate: cart[at]!.rate };
      }),
    );
    const lines = discounts.map((off, at) => ({
      net: subtract(subtotals[at]!, off),
      tax: zero,
      gross: zero,
    }));
    for (const rate of PERCENTS.keys()) {
      const taxed = lines.filter((_, at) => cart[at]!.rate === rate);
      const taxes = share(
        library.taxOn(sum(taxed.map(({ net }) => net)), rate),
        taxed.map(({ net }) => {
          const exact = multiply(net, rates[rate]!);
          const amount = roundDown(exact);
          return { amount, remainder: subtract(exact, amount), rate };
        }),
      );
      taxed.forEach((line, at) => {
        line.tax = taxes[at]!;
        line.gross = add(line.net, line.tax);
      });
    }
    return { lines, gross: sum(lines.map(({ gross }) => gross)) };
  }
  return side(name, price, (priced) => describe(priced, show), ORDERS);
}

const ratesAs = <Rate>(make: (text: string) => Rate): Rate[] =>
  PERCENTS.map((percent) => make(pointed(Number(percent), 2)));
const floatRates = ratesAs(Number);
const dnumRates = ratesAs((text) => dnum.from(text, 2));
const bigRates = ratesAs((text) => new Big(text));
const decimalRates = ratesAs((text) => new Decimal(text));
const bigDecimalRates = ratesAs((text) => bigDecimal(text));
const effectRates = ratesAs((text) => effect.unsafeFromString(text));
const bigNumberRates = ratesAs((text) => new BigNumber(text));
const effectQuantities = Array.from({ length: 10 }, (_, quantity) => effect.fromBigInt(BigInt(quantity)));
const dineroRates = PERCENTS.map((percent) => ({ amount: Number(percent), scale: 2 }));

function onBig(): SharingLibrary<Big> {
  const Down = Object.assign(Big(), { DP: 2, RM: Big.roundDown });
  const tenth = new Big('0.1');
  return {
    prices: allPrices().a.big,
    zero: new Big(0),
    add: (x, y) => x.plus(y),
    times: (price, quantity) => price.times(quantity),
    taxOn: (net, rate) => net.times(bigRates[rate]!).round(2),
    show: (amount) => amount.toFixed(2),
    rates: bigRates,
    roundDown: (amount) => amount.round(2, Big.roundDown),
    cent: new Big('0.01'),
    subtract: (x, y) => x.minus(y),
    multiply: (x, y) => x.times(y),
    divide: (x, y) => new Big(new Down(x).div(y)),
    compare: (x, y) => x.cmp(y),
    tenth,
    round: (amount) => amount.round(2),
  };
}

function onBigDecimal(): SharingLibrary<BigDecimal> {
  const tenth = bigDecimal('0.1');
  return {
    prices: allPrices().a.bigDecimal,
    zero: bigDecimal('0.00'),
    add: (x, y) => x.add(y),
    times: (price, quantity) => price.multiply(quantity),
    taxOn: (net, rate) => net.multiply(bigDecimalRates[rate]!).setScale(2, RoundingMode.HALF_UP),
    show: showBigDecimal,
    rates: bigDecimalRates,
    roundDown: (amount) => amount.setScale(2, RoundingMode.DOWN),
    cent: bigDecimal('0.01'),
    subtract: (x, y) => x.subtract(y),
    multiply: (x, y) => x.multiply(y),
    divide: (x, y) => x.divide(y, 2, RoundingMode.DOWN),
    compare: (x, y) => x.compareTo(y),
    tenth,
    round: (amount) => amount.setScale(2, RoundingMode.HALF_UP),
  };
}

function onBigNumber(): SharingLibrary<BigNumber> {
  const tenth = new BigNumber('0.1');
  const cent = new BigNumber('0.01');
  return {
    prices: allPrices().a.bigNumber,
    zero: new BigNumber(0),
    add: (x, y) => x.plus(y),
    times: (price, quantity) => price.times(quantity),
    taxOn: (net, rate) => net.times(bigNumberRates[rate]!).decimalPlaces(2),
    show: fixed(2),
    rates: bigNumberRates,
    roundDown: (amount) => amount.decimalPlaces(2, BigNumber.ROUND_DOWN),
    cent,
    subtract: (x, y) => x.minus(y),
    multiply: (x, y) => x.times(y),
    divide: (x, y) => x.idiv(y.times(cent)).times(cent),
    compare: (x, y) => x.comparedTo(y)!,
    tenth,
    round: (amount) => amount.decimalPlaces(2),
  };
}

export const ordering = workload('20-line order, tax by line', () => {
  const { a } = allPrices();
  return {
    ours: ours('exactmoney', a.number, BY_LINE),
    variants: [ours('on bigint', a.bigint, BY_LINE), ours('on big.js', a.bigjs, BY_LINE)],
    peers: [
      byHand('dinero.js', {
        prices: a.dinero,
        zero: dinero.dinero({ amount: 0, currency: dinero.USD }),
        add: dinero.add,
        times: dinero.multiply,
        taxOn: (net, rate) =>
          dinero.transformScale(dinero.multiply(net, dineroRates[rate]!), 2, dinero.halfUp),
        show: (amount) => dinero.toDecimal(amount),
      }),
      byHand('currency.js', {
        prices: a.currency,
        zero: currency(0),
        add: (x, y) => x.add(y),
        times: (price, quantity) => price.multiply(quantity),
        taxOn: (net, rate) => net.multiply(floatRates[rate]!),
        show: String,
      }),
      byHand('dnum', {
        prices: a.dnum,
        zero: dnum.from(0, 2),
        add: dnum.add,
        times: dnum.multiply,
        taxOn: (net, rate) => dnum.multiply(net, dnumRates[rate]!),
        show: ([amount, scale]) => pointed(amount, scale),
      }),
      byHand('big.js', onBig()),
      byHand('decimal.js', {
        prices: a.decimal,
        zero: new Decimal(0),
        add: (x, y) => x.plus(y),
        times: (price, quantity) => price.times(quantity),
        taxOn: (net, rate) => net.times(decimalRates[rate]!).toDecimalPlaces(2),
        show: (amount) => amount.toFixed(2),
      }),
      byHand('bigdecimal.js', onBigDecimal()),
      byHand('Effect', {
        prices: a.effect,
        zero: effect.fromBigInt(0n),
        add: effect.sum,
        times: (price, quantity) => effect.multiply(price, effectQuantities[quantity]!),
        taxOn: (net, rate) => effect.round(effect.multiply(net, effectRates[rate]!), { scale: 2 }),
        show: showEffect(2),
      }),
      byHand('bignumber.js', onBigNumber()),
    ],
  };
});

export const orderingByDefault = workload('20-line order with a discount', () => {
  const { a } = allPrices();
  return {
    ours: ours('exactmoney', a.number, DISCOUNTED),
    variants: [ours('on bigint', a.bigint, DISCOUNTED), ours('on big.js', a.bigjs, DISCOUNTED)],
    peers: [
      discountedByHand('big.js', onBig()),
      discountedByHand('bigdecimal.js', onBigDecimal()),
      discountedByHand('bignumber.js', onBigNumber()),
    ],
  };
});
