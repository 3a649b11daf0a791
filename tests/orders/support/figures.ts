// Between plain data and the library: orders go in as text, and figures come out as minor units.
import { getCurrency } from '@exactmoney/currencies';

const MONEY_FIELDS = new Set(['unitPrice', 'amount', 'base', 'min', 'max', 'prepaid', 'cashAdjustment']);

/** A deep copy, with whatever `replace(value, key)` gives in place of that value. */
function copy(value, replace, key) {
  const replaced = replace(value, key);
  if (replaced !== undefined || typeof value !== 'object') return replaced ?? value;
  if (Array.isArray(value)) return value.map((entry) => copy(entry, replace));
  const result = {};
  for (const name of Object.keys(value)) result[name] = copy(value[name], replace, name);
  return result;
}

/** A plain order as the argument of `priceOrder`. */
export function withMoney(order, money) {
  const currency = getCurrency(order.currency);
  const read = (value, key) => (MONEY_FIELDS.has(key) ? money(value, currency) : undefined);
  return { ...copy(order, read), currency, money };
}

/** A priced order or a refund with bigints for its money, which must be at the currency's exponent. */
export function inUnits(result) {
  return copy(result, (value, key) => {
    if (value?.currency === undefined) return undefined;
    if (value.scale !== value.currency.exponent) throw new Error(`${key} has the scale ${value.scale}`);
    return BigInt(value.toJSON().amount);
  });
}

export const sum = (list, of = (value) => value) => list.reduce((total, value) => total + of(value), 0n);
export const itemsOf = ({ lines, adjustments }) => [...lines, ...adjustments];
export const rateOf = ({ code, percent }) => `${code ?? ''} ${percent}%`;

/** Every column of these items, orders or refunds, summed by name. Those that come to zero are left out. */
export function columns(list) {
  const totals = {};
  const add = (name, value = 0n) => (totals[name] = (totals[name] ?? 0n) + value);
  for (const entry of list) {
    for (const name of ['net', 'tax', 'gross', 'withheld']) add(name, entry[name]);
    for (const kind of ['taxes', 'withholdings']) {
      for (const row of entry[kind] ?? []) {
        add(`${kind} ${rateOf(row)} taxable`, row.taxable);
        add(`${kind} ${rateOf(row)} tax`, row.tax);
      }
    }
  }
  return Object.fromEntries(Object.entries(totals).filter(([, value]) => value !== 0n));
}

/** What `run` returns, or undefined if it refuses its argument. */
export function unlessRefused(run) {
  try {
    return run();
  } catch (error) {
    if (error.code === 'INVALID_ARGUMENT') return undefined;
    throw error;
  }
}

export function groupBy(list, nameOf) {
  const groups = new Map();
  for (const entry of list) groups.set(nameOf(entry), [...(groups.get(nameOf(entry)) ?? []), entry]);
  return groups;
}

/** The positions of an item's taxes, in sets of two or more that have one percent, one base and one amount. */
export function equalTaxesOf({ taxes }) {
  const alike = (at) => [taxes[at].percent, taxes[at].taxable, taxes[at].tax].join(' ');
  return [...groupBy([...taxes.keys()], alike).values()].filter((set) => set.length > 1);
}
