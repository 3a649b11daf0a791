// Runs a check on seeded orders, and cuts a failing order down to what it takes to fail.
import { priceOrder } from '@exactmoney/checkout';
import { inUnits, unlessRefused, withMoney } from './figures.js';
import { orderOf } from './generate.js';

/** `ORDER_RUNS=30` runs thirty times as many orders, to hunt for faults. */
const RUNS = Number(process.env.ORDER_RUNS ?? 1);
const REQUIRED = new Set([
  'currency',
  'id',
  'unitPrice',
  'quantity',
  'amount',
  'percent',
  'code',
  'withheld',
]);

/** Prices a plain order in minor units. A refusal gives undefined. */
export const pricer = (money) => (order) => unlessRefused(() => inUnits(priceOrder(withMoney(order, money))));

/** Copies of the value that each lack one element or one optional field. */
function* smaller(value) {
  if (typeof value !== 'object') return;
  for (const [key, part] of Object.entries(value)) {
    if (Array.isArray(value)) {
      yield value.toSpliced(Number(key), 1);
      for (const less of smaller(part)) yield value.with(Number(key), less);
    } else if (!REQUIRED.has(key)) {
      const { [key]: _, ...rest } = value;
      yield rest;
      for (const less of smaller(part)) yield { ...value, [key]: less };
    }
  }
}

/** Calls `check(order, seed)` on `count` orders. Each `name` has orders of its own. */
export function forOrders(name, count, check) {
  const first = Buffer.from(name).reduce((hash, byte) => (hash * 31 + byte) % 1000, 0) * 1e6;
  for (let seed = first; seed < first + count * RUNS; seed++) {
    const failure = (order) => {
      try {
        check(order, seed);
        return undefined;
      } catch (error) {
        return error;
      }
    };
    let order = orderOf(seed, { limits: true });
    const error = failure(order);
    if (!error) continue;
    const opening = (thrown) => thrown?.message.slice(0, 12);
    for (
      let less = order;
      less;
      less = [...smaller(order)].find((one) => opening(failure(one)) === opening(error))
    ) {
      order = less;
    }
    throw new Error(`Seed ${seed}: ${JSON.stringify(order)}\n${failure(order).message}`, { cause: error });
  }
}
