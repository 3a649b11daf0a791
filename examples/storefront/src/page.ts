import { priceCart } from './bill.js';
import { CURRENCIES, fields, LOCALES, newLine, restate, roundAmounts, sampleCart } from './cart.js';
import { byId } from './dom.js';
import { addRow, render } from './view.js';

const cart = sampleCart();
let linesMade = cart.lines.length;
const update = () => render(cart, priceCart(cart));

function edit({ id, name, value }: HTMLInputElement | HTMLSelectElement): void {
  const field = fields(cart).get(id);
  const named = cart.lines.find((line) => id === `${line.id}-name`);
  if (field) Object.assign(field.figure, { text: value, locale: cart.locale });
  else if (named) named.name = value;
  else if (id === 'locale') restate(cart, { locale: value });
  else if (id === 'currency') restate(cart, { currency: CURRENCIES.find(({ code }) => code === value)! });
  else if (name === 'discount-kind') cart.discountKind = value === 'amount' ? 'amount' : 'percent';
  else if (name === 'tax-kind') cart.taxIncluded = value === 'included';
}

document.addEventListener('input', ({ target }) => {
  if (target instanceof HTMLInputElement || target instanceof HTMLSelectElement) edit(target);
  update();
});

byId('add').addEventListener('click', () => {
  const line = newLine(cart, `line-${++linesMade}`);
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
cart.lines.forEach(addRow);
update();
