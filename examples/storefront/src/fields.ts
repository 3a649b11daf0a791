import { type InputState, type MoneyField, moneyInput } from 'exactmoney/input';
import { type Cart, fieldOptions, firstNumber, PLAIN } from './cart.js';
import { byId } from './dom.js';

const fields = new Map<string, MoneyField<bigint>>();

/** Brings the fields into line with the cart: its lines, its locale and its currency. */
export function syncFields(cart: Cart, onChange: () => void): void {
  const wanted = fieldOptions(cart);
  for (const [id, field] of fields) {
    if (wanted.has(id)) continue;
    field.destroy();
    fields.delete(id);
  }
  for (const [id, options] of wanted) {
    if (!fields.has(id)) {
      const field = moneyInput(byId<HTMLInputElement>(id), options);
      field.set(firstNumber(id));
      fields.set(id, field);
    }
    fields.get(id)!.update({ ...options, onChange });
  }
}

export function fieldStates(): Map<string, InputState<bigint>> {
  return new Map([...fields].map(([id, { state }]) => [id, state]));
}

/** Rounds the amounts that are finer than the currency. Only the shopper asks for this. */
export function roundAmounts(cart: Cart): void {
  for (const [id, { currency }] of fieldOptions(cart)) {
    if (currency === PLAIN) continue;
    fields.get(id)!.update({ rounding: 'halfExpand' });
    fields.get(id)!.update({ rounding: undefined });
  }
}
