// The names that speak of a figure, and when a value under each could change one.
import { isMoney, type Money } from '@exactmoney/core';
import { textOfValue } from '@exactmoney/core/internal';
import type { Order, Tax } from '../order.js';
import type { Kind } from '../shared/places.js';
import type { Field } from './field.js';
import { isFigure, same, sameAmount, samePercent, switchIn } from './values.js';

/** Where it holds, the words of the name, our own field, when to refuse, and what to advise if not our field. */
export type Rule = [on: Kind[], words: RegExp, ours: string, refuses: Test, advice?: string | Advice];
type Test = (field: Field) => unknown;
type Advice = (field: Field) => string;

const ADJUSTMENTS: Kind[] = ['discount', 'charge'];
const ITEMS: Kind[] = ['line', ...ADJUSTMENTS];

/** "tax", "line tax" and "tax percent", but neither "tax id" nor "price with tax". */
const about = (word: string): RegExp =>
  RegExp(`^(total |unit |line |item )*(${word})(( \\w+)* (${word}|percent|amount|total|list|line|off))?$`);
const INCLUDED = /^((price|amount) )?include tax$|^with tax$|^(tax )?included( price| id)?$|^price include$/;

const isIncluded = (tax: Partial<Tax>, order: Order): boolean =>
  !!(tax.included ?? (order.pricesIncludeTax && !tax.withheld));
const isTaxed: Test = ({ ours, taxes }) => ours.taxedAsLines || taxes?.some((tax) => isFigure(tax.percent));
const hasTaxes: Test = (f) => f.taxes || f.ours.taxedAsLines;
function contradicts(state: Test): Test {
  return (f) => switchIn(f.value) === !state(f);
}
const lacks = (f: Field, ours: string): boolean => f.figure && f.ours[ours] == null;
function flag(on: Kind[], words: RegExp, ours: string, advice = ours): Rule {
  return [on, words, ours, contradicts((f) => f.ours[ours]), advice];
}
const isDiscountable: Test = (f) => f.ours.discountable ?? 'discountable' in f.ours;

function includesOtherwise({ value, taxes = [], order }: Field): boolean {
  const paid: Partial<Tax>[] = taxes.filter(({ withheld }) => !withheld);
  return (paid.length ? paid : [{}]).some((tax) => switchIn(value) === !isIncluded(tax, order));
}

function isOtherCurrency({ value, order }: Field): boolean {
  const code = textOfValue(Object(value).code ?? value);
  return /^[a-z]{3,5}$/i.test(code) && code.toUpperCase() !== order.currency.code.toUpperCase();
}

function differsFromRow({ figure, value, ours, item }: Field, column: 'tax' | 'taxable'): boolean {
  const rows = ours.withheld ? item.withholdings! : item.taxes;
  return figure && !rows.some((row) => row.code === ours.code && sameAmount(value, row[column]));
}

/** To drop a tax that the price includes would leave it in the price. */
function untaxed({ taxes = [], order, item }: Field, advice: string): string {
  const included = taxes.filter((tax) => isIncluded(tax, order) && isFigure(tax.percent));
  const rate = included.length === 1 ? `'${included[0]!.percent}'` : 'rate';
  const net = item.quantity ? `per: plusPercent(${rate}) on the line` : 'the net amount';
  return included.length ? `${net} and no taxes, since the price includes tax` : advice;
}

// prettier-ignore
export const RULES: Rule[] = [
  [ITEMS, about('tax'), 'taxes', (f) => !hasTaxes(f) && f.figure],
  [ITEMS, /^tax id$/, '', (f) => isFigure(Object(f.value).percent ?? Object(f.value).rate) && !hasTaxes(f), 'taxes'],
  [ITEMS, about('withheld( tax)?'), '', (f) => f.figure && !f.taxes?.some((tax) => tax.withheld), 'withheld on one of its taxes'],
  [ITEMS, INCLUDED, '', includesOtherwise, 'included on its taxes, or pricesIncludeTax on the order'],
  [ITEMS, /^((price|amount) with tax|(price )?gross)$/, '', (f) => typeof f.value === 'boolean' && includesOtherwise(f), 'pricesIncludeTax on the order'],
  [ITEMS, /^(tax (exempt|free)|no (tax|taxable))$/, '', (f) => switchIn(f.value) && isTaxed(f), (f) => untaxed(f, 'an empty list of taxes')],
  [ITEMS, /^(tax|taxable)$/, '', (f) => (f.value === true ? !hasTaxes(f) : f.value === false && isTaxed(f)), (f) => untaxed(f, 'taxes')],
  [ITEMS, /^currency( id)?$/, '', isOtherCurrency, "money in the order's currency"],

  [['line'], about('discount|coupon(?= )|(amount|percent) off'), 'discounts', (f) => lacks(f, 'discounts') && !sameAmount(f.value, f.item.orderDiscount)],
  [['line'], about('charge'), 'charges', (f) => lacks(f, 'charges')],
  [['line'], /^((item )?(price )?base quantity|price (per|unit|quantity)|per quantity)$/, '', (f) => f.figure && !same(f.value, f.ours.per ?? 1), 'per'],
  [['line'], /^quantity$/, '', (f) => f.figure && !same(f.value, f.ours.quantity), 'quantity'],
  [['line', 'charge'], /^(discountable|allow discount)$/, 'discountable', contradicts(isDiscountable), "discountable, on a line or a line's charge"],
  [['line'], /^(no|exclude from) discount(able)?$/, '', contradicts((f) => !isDiscountable(f)), 'discountable'],

  [ADJUSTMENTS, /^quantity$/, '', (f) => f.figure && !same(f.value, 1), "perUnit on a line's discount or charge, or the whole amount"],
  // Beside an amount, EN 16931 gives a percent and a base only to say how it was found.
  [ADJUSTMENTS, /^(discount |charge )?percent( percent| off)?$/, '', (f) => lacks(f, 'amount') && !samePercent(f.value, f.ours.percent), 'percent'],
  [ADJUSTMENTS, /^base( amount)?$/, 'base', (f) => lacks(f, 'amount') && !isMoney(f.ours.base)],
  [ADJUSTMENTS, /^(amount off|(fixed|flat) amount)$/, '', (f) => f.figure && !sameAmount(f.value, f.ours.amount as Money), 'amount'],
  [ADJUSTMENTS, /^charge( indicator)?$/, '', contradicts((f) => f.place.kind === 'charge'), 'the other of charges and discounts'],
  [ADJUSTMENTS, /^max( discount)?( amount)*$/, 'max', (f) => lacks(f, 'max'), 'max, on a discount or a percent charge'],
  [ADJUSTMENTS, /^(line|item|products?)( item)?( id)?$/, 'lines', (f) => Array.isArray(f.value) && f.value.some(f.isLineId) && !Array.isArray(f.ours.lines), "lines, on an order's discount"],
  [ADJUSTMENTS, /^line( item)? id$/, '', (f) => Array.isArray(f.value) && f.value.length && !Array.isArray(f.ours.lines), "lines, on an order's discount"],
  [['discount'], /^max (quantity|unit|item)$/, '', (f) => f.figure && (f.ours.percent ?? f.ours.perUnit) && (f.ours.cheapest ?? f.ours.mostExpensive) == null, 'cheapest or mostExpensive'],
  [['discount'], /^discount$/, '', (f) => Array.isArray(f.value) && f.figure, "discounts, on a line, the order or an order's charge"],
  [['charge'], about('discount'), 'discounts', (f) => lacks(f, 'discounts') && !samePercent(f.value, f.ours.percent), "discounts, on an order's charge"],
  [['charge'], /^after discount$/, 'afterDiscounts', (f) => f.ours.percent != null && switchIn(f.value) === !f.ours.afterDiscounts],
  flag(ADJUSTMENTS, /^compound$/, 'compound', 'compound, on a discount'),
  flag(ADJUSTMENTS, /^stop at zero$/, 'stopAtZero', 'stopAtZero, on a discount'),
  flag(ADJUSTMENTS, /^per (unit|item|quantity)$/, 'perUnit', "perUnit, on a line's discount or charge"),
  flag(ADJUSTMENTS, /^tax(ed)? as line$/, 'taxedAsLines', "taxedAsLines, on an order's charge"),

  [['tax'], INCLUDED, 'included', contradicts((f) => isIncluded(f.ours, f.order))],
  flag(['tax'], /^compound$/, 'compound'),
  flag(['tax'], /^(withheld|retained|retention)$/, 'withheld'),
  [['tax'], /^(equivalence )?charge$/, '', (f) => f.figure || switchIn(f.value), 'a second tax'],
  [['tax'], /^(tax )?percent( percent)?$/, '', (f) => f.figure && !samePercent(f.value, f.ours.percent), 'percent'],
  [['tax'], /^(exempt|reverse charge)$/, '', (f) => switchIn(f.value) && isFigure(f.ours.percent), (f) => untaxed(f, 'percent: 0')],
  [['tax'], /^(tax |fixed |flat |per unit )?amount( per unit)?$/, '', (f) => differsFromRow(f, 'tax') && !samePercent(f.value, f.ours.percent), 'a charge for a fixed amount'],
  [['tax'], /^base( amount)?$/, '', (f) => differsFromRow(f, 'taxable'), 'a line of its own for the part that is taxed'],
];
