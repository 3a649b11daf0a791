import Big from 'big.js';
import currency from 'currency.js';
import * as dinero from 'dinero.js';
import * as dnum from 'dnum';
import type { Money } from 'exactmoney';
import { priceOrder } from 'exactmoney/checkout';
import { USD } from 'exactmoney/currencies';
import { a, Decimal, list, pointed, random } from './inputs.js';
import { COUNT, side, type Side, type Workload } from './side.js';

const PERCENTS = ['19', '7'];
const carts = list(() =>
  Array.from({ length: 20 }, () => ({ price: random(COUNT), quantity: 1 + random(9), rate: random(2) })),
);

interface Priced<Amount> {
  readonly lines: readonly { net: Amount; tax: Amount; gross: Amount }[];
  readonly gross: Amount;
}

function describe<Amount>({ lines, gross }: Priced<Amount>, show: (amount: Amount) => string): string {
  return [...lines.flatMap((line) => [line.net, line.tax, line.gross]), gross]
    .map((amount) => show(amount))
    .join(' ');
}

function ours<T>(name: string, prices: readonly Money<T, 'USD'>[]): Side {
  const orders = carts.map((cart) => ({
    currency: USD,
    taxRounding: 'line' as const,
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
  return side(name, price, (priced) => describe(priced, show));
}

const ratesAs = <Rate>(make: (text: string) => Rate): Rate[] =>
  PERCENTS.map((percent) => make(pointed(Number(percent), 2)));
const floatRates = ratesAs(Number);
const dnumRates = ratesAs((text) => dnum.from(text, 2));
const bigRates = ratesAs((text) => new Big(text));
const decimalRates = ratesAs((text) => new Decimal(text));
const dineroRates = PERCENTS.map((percent) => ({ amount: Number(percent), scale: 2 }));

export const ordering: Workload = {
  name: '20-line order',
  ours: ours('exactmoney', a.number),
  variants: [ours('on bigint', a.bigint), ours('on big.js', a.bigjs)],
  peers: [
    byHand('dinero.js', {
      prices: a.dinero,
      zero: dinero.dinero({ amount: 0, currency: dinero.USD }),
      add: dinero.add,
      times: dinero.multiply,
      taxOn: (net, rate) => dinero.transformScale(dinero.multiply(net, dineroRates[rate]!), 2, dinero.halfUp),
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
    byHand('big.js', {
      prices: a.big,
      zero: new Big(0),
      add: (x, y) => x.plus(y),
      times: (price, quantity) => price.times(quantity),
      taxOn: (net, rate) => net.times(bigRates[rate]!).round(2),
      show: (amount) => amount.toFixed(2),
    }),
    byHand('decimal.js', {
      prices: a.decimal,
      zero: new Decimal(0),
      add: (x, y) => x.plus(y),
      times: (price, quantity) => price.times(quantity),
      taxOn: (net, rate) => net.times(decimalRates[rate]!).toDecimalPlaces(2),
      show: (amount) => amount.toFixed(2),
    }),
  ],
};
