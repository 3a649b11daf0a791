import { equal, formatter, type Money } from 'exactmoney/bigint';
import { type Outcome, toStored } from './bill.js';
import { type Cart, fieldOptions, type Line, nameOf } from './cart.js';
import { byId, element, setText } from './dom.js';
import { plainNumber } from './wording.js';

/** Adds a line's row. Rows are made once and then only updated, so focus and the caret stay put. */
export function addRow({ id, name }: Line): void {
  const row = byId<HTMLTemplateElement>('row').content.firstElementChild!.cloneNode(true) as HTMLElement;
  row.id = id;
  for (const part of row.querySelectorAll<HTMLElement>('[data-part]')) part.id = `${id}-${part.dataset.part}`;
  byId('lines').append(row);
  byId<HTMLInputElement>(`${id}-name`).value = name;
}

/** Equal shares stand together; `split` puts the larger ones first. */
function shareTiles(shares: Money[], show: (amount: Money) => string): HTMLElement[] {
  return shares
    .filter((share, index) => index === 0 || !equal(share, shares[index - 1]!))
    .map((share) => {
      const count = shares.filter((other) => equal(other, share)).length;
      const who = count === 1 ? '1 pays ' : `${count} each pay `;
      return element('li', '', element('span', '', who), element('strong', '', show(share)));
    });
}

function renderFields(cart: Cart, { problems, couponProblem }: Outcome): void {
  for (const id of fieldOptions(cart).keys()) {
    const input = byId<HTMLInputElement>(id);
    // The shop has rules of its own, beyond those that the field marks.
    input.setAttribute('aria-invalid', String(problems.has(id)));
    input.setAttribute('aria-describedby', `${id}-error`);
    setText(`${id}-error`, problems.get(id) ?? '');
  }
  byId('coupon').setAttribute('aria-invalid', String(couponProblem !== undefined));
  setText('coupon-error', couponProblem ?? '');
  cart.lines.forEach(({ id }, index) => {
    const item = nameOf(cart, id);
    byId(`${id}-name`).ariaLabel = `Name of item ${index + 1}`;
    byId(`${id}-price`).ariaLabel = `Price of ${item}`;
    byId(`${id}-quantity`).ariaLabel = `Quantity of ${item}`;
    byId(`${id}-tax`).ariaLabel = `Tax percent of ${item}`;
    byId(`${id}-remove`).ariaLabel = `Remove ${item}`;
  });
  byId('empty').hidden = cart.lines.length > 0;
  for (const code of document.querySelectorAll('.code')) code.textContent = cart.currency.code;
}

export function render(cart: Cart, outcome: Outcome): void {
  const { bill, problems } = outcome;
  const show = formatter({ locale: cart.locale });
  const put = (id: string, amount?: Money) => setText(id, amount ? show(amount) : '—');
  renderFields(cart, outcome);

  cart.lines.forEach(({ id }, index) => put(`${id}-total`, bill?.order.lines[index]?.subtotal));
  put('sum-items', bill?.order.subtotal);
  put('sum-discount', bill?.discount);
  put('sum-shipping', bill?.shipping);
  put('sum-coupon', bill?.coupon);
  setText('coupon-label', outcome.couponProblem ? 'Coupon' : `Coupon ${cart.coupon}`.trim());
  put('total', bill?.order.payable);
  const taxRows = (bill?.order.taxes ?? []).map(({ percent, taxable, tax }) => {
    const label = `${cart.taxIncluded ? 'Includes' : 'Tax'} ${plainNumber(percent, cart.locale)}% on ${show(taxable)}`;
    return element('div', '', element('dt', '', label), element('dd', '', show(tax)));
  });
  byId('taxes').replaceChildren(...taxRows);
  byId('shares').replaceChildren(...shareTiles(bill?.shares ?? [], show));

  const wrong = problems.size === 1 ? 'the marked field' : `the ${problems.size} marked fields`;
  const task = problems.size > 0 ? `Fix ${wrong}` : 'Finish the number';
  setText('notice', bill ? '' : `${task} to see the total.`);
  byId('round').hidden = !outcome.roundable;
  setText('json', bill ? toStored(cart, bill) : 'Nothing would be stored until every field can be read.');
}
