// Refuses the fields that would have changed a figure. It comes last, since a field may agree with the result.
import { fail, remember, textOfValue, unread } from '@exactmoney/core/internal';
import type { Order, OrderAdjustment, OrderLine, PricedOrder } from '../order.js';
import { mapNamed } from '../shared/blame.js';
import { CHARGE, DISCOUNT, isRead, LINE, readFields, type Given, type Place } from '../shared/places.js';
import { RULES, type Field, type Rule } from './rules.js';
import { isFigure, switchIn } from './values.js';
import { isSlip, wordsOf } from './words.js';

type Around = Pick<Field, 'order' | 'item' | 'taxes' | 'isLineId'>;
const met = new Map<string, readonly Rule[]>();

/** A slip must hold what our field would, as `chargers: 2` does not. Taxes may be listed by their ids. */
function holdsFigure(value: unknown, words: string, isSlipOnly: boolean): boolean {
  if (isSlipOnly) return typeof value === 'object' && isFigure(value) && !Number.isFinite(Object(value)[0]);
  const isListed = (each: unknown): boolean => typeof each === 'object' || words === 'tax percent';
  return isFigure(value) || (Array.isArray(value) && value.some(isListed));
}

function checkField(place: Place, given: Given, name: string, around: Around): void {
  const fits = ([, names, ours]: Rule): unknown => names.test(wordsOf(name)) || (ours && isSlip(name, ours));
  const rules = met.get(name) ?? remember(met, name, RULES.filter(fits));
  for (const [kinds, names, field, refuses, advice = field] of rules) {
    if (!kinds.includes(place.kind)) continue;
    const [value, words, ours] = [given[name], wordsOf(name), readFields(place, given)];
    const figure = holdsFigure(value, words, !names.test(words));
    const { order, item, taxes, isLineId } = around;
    const found = {
      order,
      item,
      taxes,
      isLineId,
      value,
      figure,
      on: switchIn(value),
      kind: place.kind,
      ours,
    };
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
    const values = { field: name, value: given[name] };
    fail('INVALID_ARGUMENT', `{field} is not read ${where}, and the order is strict. ${advice}`, values);
  }
}

function checkList(place: Place | undefined, records: readonly object[], around: Around, list: string): void {
  for (let at = 0; place && at < records.length; at++) checkRecord(place, records[at]!, around, list, at);
}

export function checkUnreadFields(order: Order, priced: PricedOrder): void {
  let ids: Set<string> | undefined;
  const isLineId = (id: unknown): boolean =>
    (ids ??= new Set(priced.lines.map((line) => textOfValue(line.id)))).has(textOfValue(id));
  function check(place: Place, given: Partial<OrderLine> | OrderAdjustment, item: Field['item']): void {
    const { taxes, discounts, charges } = given as Partial<OrderLine>;
    const around = { order, item, taxes, isLineId };
    checkRecord(place, given, around);
    if (taxes) checkList(place.taxes, taxes, around, 'taxes');
    if (discounts) checkList(place.discounts, discounts, around, 'discounts');
    if (charges) checkList(place.charges, charges, around, 'charges');
  }
  let next = 0;
  const adjustment = (): Field['item'] => priced.adjustments[next++]!;
  mapNamed(order.lines, 'lines', (line, at) => check(LINE, line, priced.lines[at]!));
  mapNamed(order.charges ?? [], 'charges', (each) => check(CHARGE, each, adjustment()));
  mapNamed(order.discounts ?? [], 'discounts', (one) =>
    check(DISCOUNT, one, one.taxes ? adjustment() : priced),
  );
}
