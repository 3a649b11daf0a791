import { priceCart } from './bill.js';
import { CURRENCIES, LOCALES, sampleCart } from './cart.js';
import { byId } from './dom.js';
import { fieldStates, roundAmounts, syncFields } from './fields.js';
import { refundForm } from './refund-form.js';
import { addRow, render } from './view.js';

const cart = sampleCart();
const offerRefunds = refundForm(cart);
let linesMade = cart.lines.length;

function draw(): void {
  const outcome = priceCart(cart, fieldStates());
  render(cart, outcome);
  offerRefunds(outcome.bill?.order);
}

// One choice may change every field, and the cart can be priced only when all of them have followed.
const drawSoon = () => queueMicrotask(draw);

function update(): void {
  syncFields(cart, drawSoon);
  draw();
}

/** Takes in a name or a choice. The fields report their numbers themselves. */
function edit({ id, name, value }: HTMLInputElement | HTMLSelectElement): void {
  const named = cart.lines.find((line) => id === `${line.id}-name`);
  if (named) named.name = value;
  else if (id === 'coupon') cart.coupon = value.trim().toUpperCase();
  else if (id === 'locale') cart.locale = value;
  else if (id === 'currency') cart.currency = CURRENCIES.find(({ code }) => code === value)!;
  else if (name === 'discount-kind') cart.discountKind = value === 'amount' ? 'amount' : 'percent';
  else if (name === 'tax-kind') cart.taxIncluded = value === 'included';
  else return;
  update();
}

document.addEventListener('input', ({ target }) => {
  if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) edit(target);
});

byId('add').addEventListener('click', () => {
  const line = { id: `line-${++linesMade}`, name: '' };
  cart.lines.push(line);
  addRow(line);
  update();
  byId(`${line.id}-name`).focus();
});

byId('lines').addEventListener('click', ({ target }) => {
  const button = target instanceof Element ? target.closest('button') : null;
  const index = cart.lines.findIndex(({ id }) => button?.id === `${id}-remove`);
  if (index < 0) return;
  byId(cart.lines.splice(index, 1)[0]!.id).remove();
  update();
  // The focused button is gone, so focus goes to what took its place.
  const next = cart.lines[index];
  byId(next ? `${next.id}-name` : 'add').focus();
});

byId('round').addEventListener('click', () => {
  roundAmounts(cart);
  update();
  (document.querySelector<HTMLElement>('[aria-invalid="true"]') ?? byId('total')).focus();
});

byId('locale').append(...Object.entries(LOCALES).map(([tag, name]) => new Option(name, tag)));
byId('currency').append(...CURRENCIES.map(({ code }) => new Option(code)));
byId<HTMLInputElement>('coupon').value = cart.coupon;
cart.lines.forEach(addRow);
update();
