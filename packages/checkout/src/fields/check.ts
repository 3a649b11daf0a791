// Refuses the fields that would have changed a figure. It comes last, since a field may agree with the result.
import { fail, remember, textOfValue, unread } from '@exactmoney/core/internal';
import type { Order, OrderAdjustment, OrderLine, PricedOrder } from '../order.js';
import { mapNamed } from '../shared/blame.js';
import * as places from './places.js';
import { isRead, type Given, type Place } from './places.js';
import { RULES, type Field, type Rule } from './rules.js';
import { isFigure, switchIn } from './values.js';
import { isSlip, wordsOf } from './words.js';

type Around = Pick<Field, 'order' | 'item' | 'taxes' | 'isLineId'>;

const met = new Map<string, { words: string; rules: Rule[] }>();

function checkField(place: Place, given: Given, name: string, around: Around): void {
  const read = (words = wordsOf(name)) => ({
    words,
    rules: RULES.filter(([, names, ours]) => names.test(words) || (ours && isSlip(name, ours))),
  });
  const { words, rules } = met.get(name) ?? remember(met, name, read());
  for (const [kinds, names, field, refuses, advice = field] of rules) {
    if (!kinds.includes(place.kind)) continue;
    const value = given[name];
    // A slip must hold what our field would, as `chargers: 2` does not. Taxes may be listed by their ids.
    const figure = names.test(words)
      ? isFigure(value) ||
        (Array.isArray(value) && value.some((each) => Object(each) === each || words === 'tax percent'))
      : typeof value === 'object' && isFigure(value) && !Object.values(value!).every(Number.isFinite);
    const ours = Object.fromEntries(
      place.fields.map((own) => [own, isRead(place, given, own) ? given[own] : undefined]),
    );
    const found = { ...around, value, figure, on: switchIn(value), kind: place.kind, ours };
    if (refuses(found)) unread(name, value, typeof advice === 'string' ? advice : advice(found));
  }
}

function checkRecord(place: Place, record: object, around: Around, list?: string, at?: number): void {
  const given = record as Given;
  for (const name in given) {
    if (isRead(place, given, name) || given[name] == null) continue;
    checkField(place, given, name, around);
    if (!around.order.strict) continue;
    const where = list ? `in ${list}[${at}]` : `on this ${place.kind}`;
    const advice = `If it changes a figure, say so with ${place.fields.join(', ')}. If not, leave it out.`;
    fail('INVALID_ARGUMENT', `{field} is not read ${where}, and the order is strict. ${advice}`, {
      field: name,
      value: given[name],
    });
  }
}

export function checkUnreadFields(order: Order, priced: PricedOrder): void {
  let ids: Set<string> | undefined;
  const isLineId = (id: unknown): boolean =>
    (ids ??= new Set(priced.lines.map((line) => textOfValue(line.id)))).has(textOfValue(id));
  function checkItem(
    place: Place,
    given: OrderLine | OrderAdjustment,
    item: Field['item'],
    discounts?: Place,
  ): void {
    const around = { order, item, taxes: given.taxes, isLineId };
    checkRecord(place, given, around);
    given.taxes?.forEach((tax, at) => checkRecord(places.TAX, tax, around, 'taxes', at));
    if (discounts)
      given.discounts?.forEach((own, at) => checkRecord(discounts, own, around, 'discounts', at));
    if (place === places.LINE)
      (given as OrderLine).charges?.forEach((own, at) =>
        checkRecord(places.LINE_CHARGE, own, around, 'charges', at),
      );
  }
  const { lines, charges = [], discounts = [] } = order;
  mapNamed(lines, 'lines', (line, at) =>
    checkItem(places.LINE, line, priced.lines[at]!, places.LINE_DISCOUNT),
  );
  let next = 0;
  mapNamed(charges, 'charges', (charge) =>
    checkItem(places.ORDER_CHARGE, charge, priced.adjustments[next++]!, places.CHARGE_DISCOUNT),
  );
  mapNamed(discounts, 'discounts', (each) =>
    checkItem(places.ORDER_DISCOUNT, each, each.taxes ? priced.adjustments[next++]! : priced),
  );
}
