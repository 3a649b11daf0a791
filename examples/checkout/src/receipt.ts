import { equal, formatter, money } from 'exactmoney/bigint';
import { UNIT } from './figures';
import type { Payment } from './payment';
import type { Amount, Section } from './pricing';
import { printable, type Row, RULE, table } from './terminal';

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

interface Show {
  amount: (amount: Amount) => string;
  number: (decimal: string) => string;
}

function showIn(locale: string | undefined): Show {
  const where = locale === undefined ? {} : { locale };
  const bare = formatter({ ...where, style: 'decimal' });
  return { amount: formatter(where), number: (decimal) => bare(money(decimal, UNIT)) };
}

const figure = (label: string, amount: string): Row => [label, '', '', '', amount];

function sectionRows({ lines, net, taxes, total }: Section, show: Show): Row[] {
  const { code } = total.currency;
  return [
    '',
    ['Item', 'Quantity', 'Unit price', 'Tax', code],
    RULE,
    ...lines.map((line) => [
      printable(line.item),
      show.number(line.quantity),
      show.amount(line.unitPrice),
      `${show.number(line.taxPercent)}%`,
      show.amount(line.net),
    ]),
    RULE,
    figure('Net', show.amount(net)),
    ...taxes.map((row) =>
      figure(`Tax ${show.number(row.percent)}% on ${show.amount(row.taxable)}`, show.amount(row.tax)),
    ),
    figure(`Total ${code}`, show.amount(total)),
  ];
}

function paymentRows({ amount, exchange }: Payment, show: Show): Row[] {
  const due = figure(`To pay in ${amount.currency.code}`, show.amount(amount));
  if (!exchange) return ['', due];
  const rates = Object.entries(exchange.perEuro).map(([code, rate]) => `${show.number(rate)} ${code}`);
  return ['', `Rates of ${exchange.date}: ${show.number('1')} EUR = ${rates.join(' = ')}`, due];
}

function splitRows({ total, shares }: Receipt['splits'][number], show: Show): Row[] {
  const runs: { first: number; last: number; share: Amount }[] = [];
  shares.forEach((share, index) => {
    const run = runs.at(-1);
    if (run && shares.length > LISTED_SHARES && equal(run.share, share)) run.last++;
    else runs.push({ first: index + 1, last: index + 1, share });
  });
  return [
    '',
    `${show.amount(total)} in ${shares.length} ${shares.length === 1 ? 'share' : 'shares'}`,
    ...runs.map(({ first, last, share }) =>
      figure(first === last ? `Share ${first}` : `Shares ${first} to ${last}, each`, show.amount(share)),
    ),
  ];
}

/** Without a `locale`, amounts are shown in the system's. */
export function renderReceipt({ title, sections, payment, splits, notes }: Receipt, locale?: string): string {
  const show = showIn(locale);
  return table([
    printable(title),
    ...sections.flatMap((section) => sectionRows(section, show)),
    ...(payment ? paymentRows(payment, show) : []),
    ...splits.flatMap((split) => splitRows(split, show)),
    ...(notes.length > 0 ? ['', ...notes.map(printable)] : []),
  ]);
}
