import { formatter, type Money, toDecimal } from 'exactmoney/bigint';
import type { PricedOrder, Refund } from 'exactmoney/checkout';
import { moneyInput } from 'exactmoney/input';
import { type Cart, kindsOfField, nameOf, PLAIN } from './cart.js';
import { byId, element, setText } from './dom.js';
import { keptOf, nextRefund, type RefundKind, refundOfAll } from './refunds.js';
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
  let closing: Refund<bigint> | undefined;

  const show = (figure: Money) =>
    figure.currency.code === PLAIN.code
      ? plainNumber(toDecimal(figure), cart.locale)
      : formatter({ locale: cart.locale })(figure);
  const name = (id: string) => (id === 'shipping' ? 'Shipping' : nameOf(cart, id));

  function complain(problem: string, aboutSize = true): void {
    input.setAttribute('aria-invalid', String(aboutSize && problem !== ''));
    setText('refund-error', problem);
  }

  function titleOf(given: Refund<bigint>): string {
    if (given === closing) return given === refunds[0] ? 'The whole order' : 'The rest of the order';
    const { id, quantity, amount } = [...given.lines, ...given.adjustments][0]!;
    return amount
      ? `Money back on ${name(id)}`
      : `${plainNumber(quantity as string, cart.locale)} × ${name(id)}`;
  }

  function row(given: Refund<bigint>): HTMLElement {
    const { net, tax, gross } = given;
    const parts = element('small', '', `${show(net)} + ${show(tax)} tax`);
    return element('li', '', element('span', '', titleOf(given)), parts, element('strong', '', show(gross)));
  }

  function draw(): void {
    const listed = order ? refunds : [];
    byId('refunds').replaceChildren(...listed.map(row));
    const kept = order && listed.length > 0 && keptOf(order, listed);
    setText('kept', kept ? `The shop keeps ${show(kept)}.` : '');
    setText('refund-all', listed.length > 0 ? 'Refund the rest' : 'Refund the whole order');
    for (const id of ['refund', 'refund-all'])
      byId<HTMLButtonElement>(id).disabled = !order || order.lines.length === 0;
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
  byId('refund-all').addEventListener('click', () => {
    if (!order) return;
    const next = refundOfAll(order, refunds);
    if (typeof next !== 'string') {
      refunds.push(next);
      closing = next;
    }
    complain(typeof next === 'string' ? next : '', false);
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
