// Prints the bytes that one amount takes, as the mean of a million. It runs in a process of its own,
// with --expose-gc.
import { dinero, USD as dineroUsd } from 'dinero.js';
import { money } from 'exactmoney';
import { money as bigintMoney } from 'exactmoney/bigint';
import { USD } from 'exactmoney/currencies';

const MAKERS: Record<string, (amount: number) => unknown> = {
  number: (amount) => money({ amount, currency: USD }),
  bigint: (amount) => bigintMoney({ amount, currency: USD }),
  dinero: (amount) => dinero({ amount, currency: dineroUsd }),
};

function used(): number {
  globalThis.gc!();
  return process.memoryUsage().heapUsed;
}

const make = MAKERS[process.argv[2]!]!;
const before = used();
const held = Array.from({ length: 1_000_000 }, (_, index) => make(index * 37));
console.log((used() - before) / held.length);
