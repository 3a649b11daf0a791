// Reads the name of a field as words: `vatRateCents` and `VAT_RATE_CENTS` are "tax percent amount".
import { remember } from '@exactmoney/core/internal';

/** The words that mean the same. Those under `id` speak of an identity, and those under `''` add nothing. */
const SYNONYMS = {
  tax: 'tax taxes vat gst hst pst qst mwst ust tva iva btw',
  withheld: 'withheld withhold withholding',
  discount: 'discount allowance rebate',
  charge: 'charge surcharge fee',
  percent: 'percent percentage pct rate bps point factor multiplier fraction decimal',
  amount: 'amount money cent minor value',
  list: 'list info detail breakdown allocation',
  quantity: 'quantity qty',
  base: 'base basis',
  max: 'max maximum cap',
  included: 'included inclusive inclusion behavior behaviour',
  with: 'with including incl',
  compound: 'compound compounded compounding cumulative cascading sequential',
  no: 'no non not',
  id: 'id code number ref name type kind class category group zone',
  '': 'is are in to applied applies classified invoice invoiced billed sales service state local numeric',
};
/** These mean only themselves. They are listed so that `pricesincludetax` can be taken apart. */
const OTHERS = 'price line item unit total per off include exempt free currency coupon fixed'.split(' ');

const MEANINGS = /* @__PURE__ */ new Map([
  ...Object.entries(SYNONYMS).flatMap(([meaning, all]) => all.split(' ').map((w) => [w, meaning] as const)),
  ...OTHERS.map((word) => [word, word] as const),
]);

/** The meanings in a run of small letters; nothing, unless it is all words of the table. */
function meaningsIn(run: string): string[] | undefined {
  for (let end = run.length; end > 1; end--) {
    const word = run.slice(0, end);
    const meaning = MEANINGS.get(word) ?? MEANINGS.get(word.replace(/s$/, ''));
    const rest = meaning !== undefined && (end === run.length ? [] : meaningsIn(run.slice(end)));
    if (rest) return [meaning, ...rest];
  }
  return undefined;
}

const met = new Map<string, string>();
export function wordsOf(name: string): string {
  if (met.has(name)) return met.get(name)!;
  const runs = (name.match(/[A-Z]+(?![a-z])|[A-Z]?[a-z]+/g) ?? []).map((run) => run.toLowerCase());
  const words = runs.flatMap((run) => (run.length < 30 && meaningsIn(run)) || run);
  return remember(met, name, words.filter(Boolean).join(' '));
}

/** Whether a name is ours, but for its case style and a letter left out, put in or swapped with the next. */
export function isSlip(name: string, ours: string): boolean {
  const [a, b] = [name.toLowerCase().replace(/[\W_]/g, ''), ours.toLowerCase()];
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const swapped = `${a[at + 1]}${a[at]}${a.slice(at + 2)}`;
  return [a.slice(at + 1), swapped].includes(b.slice(at)) || a.slice(at) === b.slice(at + 1);
}
