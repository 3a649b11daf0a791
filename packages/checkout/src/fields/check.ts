// Refuses the fields that would have changed a figure. It comes last, since a field may agree with the result.
import { fail, remember, unread } from '@exactmoney/core/internal';
import type { Order, OrderAdjustment, OrderLine, PricedOrder } from '../order.js';
import { mapNamed } from '../shared/blame.js';
import { CHARGE, DISCOUNT, isRead, LINE, type Given, type Place } from '../shared/places.js';
import { Field } from './field.js';
import { RULES, type Rule } from './rules.js';
import { isSlip, wordsOf } from './words.js';

type Match = { kinds: Rule[0]; words: Field['words']; refuses: Rule[3]; advice: NonNullable<Rule[4]> };
const met = new Map<string, readonly Match[]>();
const rulesFor = (name: string): Match[] =>
  RULES.flatMap(([kinds, names, ours, refuses, advice = ours]) => {
    const words = names.test(wordsOf(name)) ? wordsOf(name) : undefined;
    return words || (ours && isSlip(name, ours)) ? { kinds, words, refuses, advice } : [];
  });

function checkField(field: Field, place: Place, given: Given, name: string, value: unknown): void {
  for (const { kinds, words, refuses, advice } of met.get(name) ?? remember(met, name, rulesFor(name))) {
    if (!kinds.includes(place.kind)) continue;
    field.place = place;
    field.given = given;
    field.value = value;
    field.words = words;
    if (refuses(field)) unread(name, value, typeof advice === 'string' ? advice : advice(field));
  }
}

function checkRecord(place: Place, given: Given, field: Field, list?: string, at?: number): void {
  for (const name in given) {
    if (isRead(place, given, name) || given[name] == null) continue;
    checkField(field, place, given, name, given[name]);
    if (!field.order.strict) continue;
    const where = list ? `in ${list}[${at}]` : `on this ${place.kind}`;
    const advice = `If it changes a figure, say so with ${place.fields.join(', ')}. If not, leave it out.`;
    const values = { field: name, value: given[name] };
    fail('INVALID_ARGUMENT', `{field} is not read ${where}, and the order is strict. ${advice}`, values);
  }
}

function checkList(place: Place | undefined, all: readonly object[], field: Field, list: string): void {
  for (let at = 0; place && at < all.length; at++) checkRecord(place, all[at] as Given, field, list, at);
}

export function checkUnreadFields(order: Order, priced: PricedOrder): void {
  const field = Object.assign(new Field(), { order, priced });
  function check(place: Place, given: Partial<OrderLine> | OrderAdjustment, item: Field['item']): void {
    const { taxes, discounts, charges } = given as Partial<OrderLine>;
    field.taxes = taxes;
    field.item = item;
    checkRecord(place, given as Given, field);
    if (taxes) checkList(place.taxes, taxes, field, 'taxes');
    if (discounts) checkList(place.discounts, discounts, field, 'discounts');
    if (charges) checkList(place.charges, charges, field, 'charges');
  }
  let next = 0;
  const added = (): Field['item'] => priced.adjustments[next++]!;
  mapNamed(order.lines, 'lines', (line, at) => check(LINE, line, priced.lines[at]!));
  mapNamed(order.charges ?? [], 'charges', (each) => check(CHARGE, each, added()));
  mapNamed(order.discounts ?? [], 'discounts', (one) => check(DISCOUNT, one, one.taxes ? added() : priced));
}
