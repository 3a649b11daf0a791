import { equal, toDecimal } from 'exactmoney/bigint';
import type { Payment } from './payment';
import type { Amount, Section } from './pricing';
import { type Row, RULE, table } from './terminal';

export interface Receipt {
  title: string;
  sections: readonly Section[];
  payment: Payment | undefined;
  /** Each amount that is shared out, with its shares. */
  splits: readonly { total: Amount; shares: readonly Amount[] }[];
  notes: readonly string[];
}

// Beyond this many, equal shares are listed as a range.
const LISTED_SHARES = 20;

const show = (amount: Amount) => toDecimal(amount);
const figure = (label: string, amount: Amount): Row => [label, '', '', '', show(amount)];

function sectionRows({ lines, net, taxes, total }: Section): Row[] {
  const { code } = total.currency;
  return [
    '',
    ['Item', 'Quantity', 'Unit price', 'Tax', code],
    RULE,
    ...lines.map((line) => [
      line.item,
      line.quantity,
      show(line.unitPrice),
      `${line.taxPercent}%`,
      show(line.net),
    ]),
    RULE,
    figure('Net', net),
    ...taxes.map((row) => figure(`Tax ${row.percent}% on ${show(row.taxable)}`, row.tax)),
    figure(`Total ${code}`, total),
  ];
}

function paymentRows({ amount, exchange }: Payment): Row[] {
  const due = figure(`To pay in ${amount.currency.code}`, amount);
  if (!exchange) return ['', due];
  const rates = Object.entries(exchange.perEuro).map(([code, rate]) => `${rate} ${code}`);
  return ['', `Rates of ${exchange.date}: 1 EUR = ${rates.join(' = ')}`, due];
}

function splitRows({ total, shares }: Receipt['splits'][number]): Row[] {
  const runs: { first: number; last: number; share: Amount }[] = [];
  shares.forEach((share, index) => {
    const run = runs.at(-1);
    if (run && shares.length > LISTED_SHARES && equal(run.share, share)) run.last++;
    else runs.push({ first: index + 1, last: index + 1, share });
  });
  return [
    '',
    `${show(total)} ${total.currency.code} in ${shares.length} ${shares.length === 1 ? 'share' : 'shares'}`,
    ...runs.map(({ first, last, share }) =>
      figure(first === last ? `Share ${first}` : `Shares ${first} to ${last}, each`, share),
    ),
  ];
}

export function renderReceipt({ title, sections, payment, splits, notes }: Receipt): string {
  return table([
    title,
    ...sections.flatMap(sectionRows),
    ...(payment ? paymentRows(payment) : []),
    ...splits.flatMap(splitRows),
    ...(notes.length > 0 ? ['', ...notes] : []),
  ]);
}
