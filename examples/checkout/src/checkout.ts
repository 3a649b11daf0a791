import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { split } from 'exactmoney/bigint';
import { JPY } from 'exactmoney/currencies';
import type { MarkHints } from './decimal-mark';
import type { Options } from './options';
import { parseOrder } from './order-file';
import { payIn } from './payment';
import { priceLines } from './pricing';
import { parseRates, ratesOn } from './rates-file';
import type { Receipt } from './receipt';
import { readText } from './text-file';

const sample = (name: string) => fileURLToPath(new URL(`../samples/${name}`, import.meta.url));

/** Reads the files that the options name, and works out everything on the receipt. `warn` hears of what was assumed. */
export function checkout(options: Options, warn: (message: string) => void): Receipt {
  // Only the sample order gets defaults: made-up rates must never price a real one.
  const isSample = options.order === undefined;
  const orderPath = options.order ?? sample('sample-order.csv');
  const ratesPath = options.rates ?? (isSample ? sample('sample-rates.csv') : undefined);
  const currency = options.payIn ?? (isSample ? JPY : undefined);
  const count = options.split ?? (isSample ? 3 : undefined);

  // What the user says of their own files does not apply to the samples.
  const theirs = { encoding: options.encoding, decimal: options.decimal, locale: options.locale, warn };
  const read = <T>(parse: (text: string, file: string, hints: MarkHints) => T, path: string, own: boolean) =>
    parse(readText(path, own ? theirs : {}), basename(path), own ? theirs : {});
  const order = read(parseOrder, orderPath, !isSample);
  const day = ratesPath
    ? ratesOn(read(parseRates, ratesPath, options.rates !== undefined), options.date)
    : undefined;

  const sections = priceLines(order.lines);
  const totals = sections.map((section) => section.total);
  const payment = currency && payIn(totals, currency, day);
  const due = payment ? [payment.amount] : totals;
  const splits = count ? due.map((total) => ({ total, shares: split(total, count) })) : [];

  const notes = [...order.notes];
  if (order.unusedColumns.length > 0) notes.push(`Columns not used: ${order.unusedColumns.join(', ')}.`);
  if (day && !payment) notes.push('The rates were not used: add --pay-in CURRENCY to convert the total.');
  if (payment?.exchange && !options.rates) notes.push('These are sample rates, made up for this order.');
  if (isSample) notes.push('For your own: npm start -- order.csv --rates FILE --pay-in JPY --split 3');

  return {
    title: isSample ? 'Sample order' : `Order ${basename(orderPath)}`,
    sections,
    payment,
    splits,
    notes,
  };
}
