import { formatter, type Money, subtract, sum, toDecimal } from 'exactmoney/bigint';
import type { PricedOrder, Refund } from 'exactmoney/checkout';
import { moneyInput } from 'exactmoney/input';
import { type Cart, kindsOfField, nameOf, PLAIN } from './cart.js';
import { byId, element, setText } from './dom.js';
import { nextRefund, type RefundKind } from './refunds.js';
import { plainNumber, problemOf } from './wording.js';

/** Runs the refund card. Call the result with each new pricing of the cart, or with none while it has no total. */
export function refundForm(cart: Cart): (priced: PricedOrder<bigint> | undefined) => void {
  const form = byId<HTMLFormElement>('refund-form');
  const choice = byId<HTMLSelectElement>('refund-item');
  const input = byId<HTMLInputElement>('refund-size');
  const kind = () => new FormData(form).get('refund-kind') as RefundKind;
  const options = () => kindsOfField(cart)[kind() === 'amount' ? 'amount' : 'number'];
  const field = moneyInput(input, options());
  field.set('1');

  let order: PricedOrder<bigint> | undefined;
  let refunded = '';
  let refunds: Refund<bigint>[] = [];

  const show = (figure: Money) =>
    figure.currency.code === PLAIN.code
      ? plainNumber(toDecimal(figure), cart.locale)
      : formatter({ locale: cart.locale })(figure);
  const name = (id: string) => (id === 'shipping' ? 'Shipping' : nameOf(cart, id));

  function complain(problem: string): void {
    input.setAttribute('aria-invalid', String(problem !== ''));
    setText('refund-error', problem);
  }

  function row({ lines, adjustments, net, tax, gross }: Refund<bigint>): HTMLElement {
    const { id, quantity, amount } = [...lines, ...adjustments][0]!;
    const what = amount
      ? `Money back on ${name(id)}`
      : `${plainNumber(quantity as string, cart.locale)} × ${name(id)}`;
    const parts = element('small', '', `${show(net)} + ${show(tax)} tax`);
    return element('li', '', element('span', '', what), parts, element('strong', '', show(gross)));
  }

  function draw(): void {
    const listed = order ? refunds : [];
    byId('refunds').replaceChildren(...listed.map(row));
    const kept = order && listed.length > 0 && subtract(order.payable, sum(listed.map(({ gross }) => gross)));
    setText('kept', kept ? `The shop keeps ${show(kept)}.` : '');
    byId<HTMLButtonElement>('refund').disabled = !order || order.lines.length === 0;
  }

  form.addEventListener('input', ({ target }) => {
    if (target !== input) field.update(options());
    complain('');
  });
  form.addEventListener('submit', (event) => {
    event.preventDefault();
    if (!order) return;
    const { value: size, error } = field.state;
    const next = size
      ? nextRefund(order, refunds, { id: choice.value, kind: kind(), size }, show)
      : problemOf(error, options());
    if (typeof next !== 'string') refunds.push(next);
    complain(typeof next === 'string' ? next : '');
    draw();
  });

  return (priced) => {
    order = priced;
    field.update(options());
    complain('');
    if (order) {
      // Refunds belong to one pricing of the cart.
      const stored = JSON.stringify(order);
      if (stored !== refunded) [refunded, refunds] = [stored, []];
      const chosen = choice.value;
      const items = [...order.lines, ...order.adjustments];
      choice.replaceChildren(...items.map(({ id }) => new Option(name(id), id, false, id === chosen)));
    }
    draw();
  };
}
