// Returns a priced order piece by piece, in a seeded sequence.
import { decimalText } from '../../support/oracle.js';
import { inUnits, itemsOf, sum } from './figures.js';
import { dice } from './generate.js';

/** A quantity in hundredths, without its sign. */
export const hundredths = ({ quantity = '1' }) => BigInt(Math.round(Math.abs(Number(quantity)) * 100));

/**
 * Calls `refund(request, earlier)` until nothing is left, and gives the refunds that stand.
 * With `asMoney`, some requests are for an amount. Some refunds that `cancel` accepts are dropped.
 * `observe` sees each returned part in minor units, with its request and what was left of its item.
 */
export function returnAll(priced, seed, refund, { asMoney, cancel, observe } = {}) {
  const { below, chance, pick, shuffle } = dice(seed + 7);
  const items = itemsOf(inUnits(priced));
  const standing = [];
  function leftOf(item) {
    const parts = standing.flatMap(({ units }) => itemsOf(units)).filter(({ id }) => id === item.id);
    const gross = item.gross - sum(parts, (part) => part.gross);
    return { item, parts, gross, quantity: hundredths(item) - sum(parts, hundredths) };
  }
  function send(entries) {
    const result = refund(
      entries.map(({ request }) => request),
      standing.map((one) => one.result),
    );
    const units = inUnits(result);
    for (const entry of entries) {
      observe?.({ ...entry, part: itemsOf(units).find(({ id }) => id === entry.item.id) });
    }
    standing.push({ result, units });
  }
  function someOf(left) {
    const { id } = left.item;
    if (asMoney && left.gross > 0n && chance(45)) {
      const amount = pick([1n, left.gross, 1n + BigInt(below(Number(left.gross))), (left.gross + 2n) / 3n]);
      return [{ ...left, amount, request: { id, amount: asMoney(amount) } }];
    }
    if (left.quantity === 0n) return [];
    const wanted = pick([100n, 100n, 50n, BigInt(1 + below(120))]);
    return [
      { ...left, request: { id, quantity: decimalText(wanted < left.quantity ? wanted : left.quantity, 2) } },
    ];
  }

  for (let steps = below(12); steps > 0; steps--) {
    const droppable = standing.filter(({ units }) => cancel?.(units));
    if (droppable.length > 0 && chance(30)) standing.splice(standing.indexOf(pick(droppable)), 1);
    const entries = shuffle(items)
      .slice(0, pick([1, 1, 2, 3]))
      .map(leftOf)
      .flatMap(someOf);
    if (entries.length > 0) send(entries);
  }
  for (const item of shuffle(items)) {
    const left = leftOf(item);
    const { id } = item;
    // A line of no quantity may still have charges, and comes back whole.
    const cameBack = left.parts.some(({ amount }) => !amount);
    if (left.quantity > 0n || (left.gross !== 0n && !cameBack)) send([{ ...left, request: { id } }]);
    // With the goods back and an amount cancelled, only money is left.
    else if (left.gross > 0n)
      send([{ ...left, amount: left.gross, request: { id, amount: asMoney(left.gross) } }]);
  }
  return standing;
}
