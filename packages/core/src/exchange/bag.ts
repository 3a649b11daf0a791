import { accumulate } from '../operations/addition.js';
import { sharedEngine, type Engine } from '../engine/engine.js';
import type { Money } from '../money/money.js';
import { checkIterable } from '../checks/arguments.js';
import { move } from '../engine/widen.js';

/** One total for each currency, each on whichever engine holds it, and the engine they came from. */
export function totalsOf<T, Code extends string>(
  amounts: Iterable<Money<T, Code>>,
): { engine: Engine<T> | undefined; totals: Money<unknown, Code>[] } {
  const byCurrency = new Map<string, Money<unknown, Code>>();
  let first;
  let engine;
  for (const item of checkIterable(amounts)) {
    engine = sharedEngine((first ??= item), item);
    const { code, base, exponent } = item.currency;
    const key = `${code}\0${String(base)}\0${exponent}`;
    const total = byCurrency.get(key);
    byCurrency.set(key, total ? accumulate(total, item) : item);
  }
  return { engine, totals: [...byCurrency.keys()].sort().map((key) => byCurrency.get(key)!) };
}

/**
 * Totals amounts of any currencies: one total a currency, in the order of their codes. The result is
 * a plain array, so `bag([...wallet, more])` adds to it and `convert` takes it whole.
 *
 * @example
 * const wallet = bag([money('1', USD), money('2', EUR), money('3', USD)]);
 * wallet.map((total) => `${total.currency.code} ${total}`);
 * // => ['EUR 2.00', 'USD 4.00']
 *
 * @throws `CALCULATOR_MISMATCH`, `OVERFLOW`.
 */
export function bag<T, Code extends string>(amounts: Iterable<Money<T, Code>>): Money<T, Code>[] {
  const { engine, totals } = totalsOf(amounts);
  return engine ? totals.map((total) => move(engine, total)) : [];
}
