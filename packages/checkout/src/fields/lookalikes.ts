// What EN 16931, the payment providers and other shop libraries call the fields of an order. A record may
// carry any field of the caller's, but for one of these whose value would change a figure.
import { isMoney } from '@exactmoney/core';
import { recordCheck, textOfValue, type Lookalike } from '@exactmoney/core/internal';
import type { Order, OrderAdjustment, OrderLine, Tax, Totals } from '../order.js';
import { isNothing, isNumber, isOn, sameAmount, sameNumber, samePercent } from './agreement.js';
import { isFalse, isTrue, listsAmounts, misspelt } from './misspellings.js';

/** The order that a record is in, and the priced line or adjustment that it belongs to. */
export interface Within {
  readonly order: Order;
  readonly item: Totals;
}

type Taxed = Pick<OrderAdjustment, 'taxes' | 'taxedAsLines'>;
type Check<Given> = (given: Given, within: Within) => void;

const names = (...patterns: string[]): RegExp => new RegExp(`^(${patterns.join('|')})$`);

const TAX = '(sales)?(tax|vat|gst|hst|pst|qst|mwst|ust|tva|iva|btw)';
const FIGURE = '(e?s|rates?|percent(age)?|pct|amounts?|money|cents|value|total|lines|allocations|info)?';
const PART = '(applied|total|unit|line|item|invoiceline|invoiceditem|classified)?';
const INCLUDED = names(
  `(prices?|amounts?)?(is)?(includes?|incl|including|with)${TAX}(es)?`,
  `(is)?${TAX}(es)?(is|are)?(included|inclusive|incl|behaviou?r)(inprices?)?`,
  '(is)?(included|inclusive)(inprices?)?|priceincludes?|inclusiontype|(is|price(is)?)gross',
);
const PERCENT =
  'percent|percentage|percentoff|pct|rate|ratepercent|multiplierfactornumeric|calculationpercent';

/** Once the caller has given our field too, theirs is only where its value came from. */
function translated<Given>(pattern: RegExp, ours: keyof Given & string): Lookalike<Given, Within> {
  return [pattern, ours, (value, given) => given[ours] !== undefined || isNothing(value)];
}

/** Another name for one of our flags. `ours` says where that goes, and `state` what it is on this record. */
function flag<Given>(
  pattern: RegExp,
  ours: string,
  state: (given: Given, within: Within) => unknown,
): Lookalike<Given, Within> {
  return [pattern, ours, (value, given, within) => isOn(value) === !!state(given, within)];
}

/** The fields about tax and currency, which lines, discounts and charges share. */
function taxedItem<Given extends Taxed>(): Lookalike<Given, Within>[] {
  return [
    translated<Given>(names(`${PART}${TAX}${FIGURE}`, 'classifiedtaxcategory'), 'taxes'),
    misspelt<Given, Within>('taxes', listsAmounts),
    [
      INCLUDED,
      'included on its taxes, or pricesIncludeTax on the order',
      (value, given, { order }) => includesTax(given, order, isOn(value)),
    ],
    [
      names(`(is)?${TAX}(exempt|free)`, `(no|non)${TAX}(able)?`),
      'an empty list of taxes',
      (value, given) => !isOn(value) || !isTaxed(given),
    ],
    [
      names('(is)?taxable'),
      'taxes',
      (value, given) =>
        typeof value !== 'boolean' || (value ? !!(given.taxes ?? given.taxedAsLines) : !isTaxed(given)),
    ],
    [
      names('currency(code|id)?'),
      "money in the order's currency",
      (value, _, { order }) => {
        const code = textOfValue(Object(value).code ?? value);
        return !/^[a-z]{3,5}$/i.test(code) || code.toUpperCase() === order.currency.code.toUpperCase();
      },
    ],
  ];
}

function includesTax(given: Taxed, order: Order, stated: boolean): boolean {
  const taxes = (given.taxes ?? []).filter(({ withheld }) => !withheld);
  return (taxes.length ? taxes : [{ included: undefined }]).every(
    ({ included }) => !!(included ?? order.pricesIncludeTax) === stated,
  );
}

function isTaxed({ taxes = [], taxedAsLines }: Taxed): boolean {
  return !!taxedAsLines || taxes.some(({ percent }) => !isNothing(percent));
}

const DISCOUNTS = names(
  `${PART}(discount|allowance|rebate|allowancecharge)${FIGURE}`,
  '(amount|percent)off|coupon(amount|value|percent)',
);
const CHARGES = names(`${PART}(charge|surcharge|servicecharge|fee)${FIGURE}`);

const DISCOUNTABLE = names('(is|allow)?discountable|allowdiscounts?');
const UNDISCOUNTABLE = names('(no|non|not)discount(s|able)?|excludefromdiscounts?');
const COMPOUND = names('(is)?compound(ed|ing)?|cumulative|cascading|sequential');

export const checkLine: Check<OrderLine> = /* @__PURE__ */ recordCheck(
  ['unitPrice', 'quantity', 'taxes', 'id', 'per', 'discounts', 'charges', 'discountable'],
  [
    ...taxedItem<OrderLine>(),
    translated<OrderLine>(DISCOUNTS, 'discounts'),
    translated<OrderLine>(CHARGES, 'charges'),
    [
      names('(item)?(price)?bas(e|is)(quantity|qty)|price(per|unit|quantity)|per(quantity|qty)?'),
      'per',
      (value, given) => !isNumber(value) || sameNumber(value, given.per ?? 1),
    ],
    [
      names('(invoiced|billed|credited)?(quantity|qty)'),
      'quantity',
      (value, given) => !isNumber(value) || sameNumber(value, given.quantity),
    ],
    flag<OrderLine>(DISCOUNTABLE, 'discountable', (given) => given.discountable ?? true),
    flag<OrderLine>(UNDISCOUNTABLE, 'discountable', (given) => !(given.discountable ?? true)),
    misspelt('discounts', listsAmounts),
    misspelt('charges', listsAmounts),
    misspelt('discountable', isFalse),
  ],
);

function namesLines(value: unknown, { order }: Within): boolean {
  return Array.isArray(value) && order.lines.some(({ id }) => id !== undefined && value.includes(id));
}

/** For each field that only some discounts and charges read, the values that change a figure. */
const COUNTS = {
  compound: isTrue,
  stopAtZero: isTrue,
  perUnit: isTrue,
  taxedAsLines: isTrue,
  discountable: isFalse,
  max: isMoney,
  discounts: listsAmounts,
  lines: namesLines,
};

/** The check for a discount or a charge in one place, which reads these fields beside those that all do. */
function adjustmentCheck(
  kind: 'discount' | 'charge',
  ...own: (keyof typeof COUNTS)[]
): Check<OrderAdjustment> {
  const read = (given: OrderAdjustment, field: keyof OrderAdjustment): unknown =>
    (own as string[]).includes(field) || (field === 'max' && given.percent !== undefined)
      ? given[field]
      : undefined;
  const ownFlag = (
    pattern: RegExp,
    field: keyof OrderAdjustment,
    place: string,
  ): Lookalike<OrderAdjustment, Within> =>
    flag(pattern, `${field}, on ${place}`, (given) => read(given, field));
  const ownValue = (
    pattern: RegExp,
    field: keyof OrderAdjustment,
    place: string,
  ): Lookalike<OrderAdjustment, Within> => [
    pattern,
    `${field}, on ${place}`,
    (value, given) => isNothing(value) || read(given, field) != null,
  ];
  return recordCheck(
    ['amount', 'percent', 'id', 'taxes', 'base', ...own],
    [
      ...taxedItem<OrderAdjustment>(),
      [
        names('quantity|qty|multiplier'),
        "perUnit on a line's discount or charge, or the whole amount",
        (value) => !isNumber(value) || sameNumber(value, 1),
      ],
      // Beside an amount, EN 16931 gives a percent and a base only to say how it was found.
      [
        names(PERCENT, '(discount|charge)(percent(age)?|rate)'),
        'percent',
        (value, given) => isNothing(value) || given.amount !== undefined || samePercent(value, given.percent),
      ],
      [names('bas(e|is)(amount)?'), 'base', (_, given) => (given.amount ?? given.base) != null],
      [
        names('amountoff|fixedamount|flatamount|amountmoney'),
        'amount',
        (value, given) =>
          isNothing(value) ||
          (isMoney(given.amount) && (!isNumber(value) || sameAmount(value, given.amount))),
      ],
      flag(names('chargeindicator|ischarge'), 'the other of charges and discounts', () => kind === 'charge'),
      ownValue(names('max(imum)?(discount)?(amount|value)?(money)?|cap|capamount|upto'), 'max', 'a discount'),
      ownValue(
        names('(applies|apply)to(lines|items|products)|lines|line(item)?ids?|(item|product)ids'),
        'lines',
        "an order's discount",
      ),
      ownValue(kind === 'charge' ? DISCOUNTS : names('discounts'), 'discounts', "an order's charge"),
      ownFlag(COMPOUND, 'compound', 'a discount'),
      ownFlag(names('stopatzero'), 'stopAtZero', 'a discount'),
      ownFlag(names('per(unit|item|quantity)'), 'perUnit', "a line's discount or charge"),
      ownFlag(names('tax(ed)?aslines?'), 'taxedAsLines', "an order's charge"),
      misspelt('base', isMoney),
      ...own.map((field) => misspelt<OrderAdjustment, Within>(field, COUNTS[field])),
      // Only a line's charge can be reduced by the order's discounts.
      ...(kind === 'charge'
        ? [
            flag<OrderAdjustment>(
              DISCOUNTABLE,
              "discountable, on a line's charge",
              (given) => own.includes('discountable') && (given.discountable ?? true),
            ),
          ]
        : []),
    ],
  );
}

const LIMITS = ['compound', 'max', 'stopAtZero'] as const;
export const checkLineDiscount: Check<OrderAdjustment> = /* @__PURE__ */ adjustmentCheck(
  'discount',
  ...LIMITS,
  'perUnit',
);
export const checkLineCharge: Check<OrderAdjustment> = /* @__PURE__ */ adjustmentCheck(
  'charge',
  'perUnit',
  'discountable',
);
export const checkOrderDiscount: Check<OrderAdjustment> = /* @__PURE__ */ adjustmentCheck(
  'discount',
  ...LIMITS,
  'lines',
);
export const checkOrderCharge: Check<OrderAdjustment> = /* @__PURE__ */ adjustmentCheck(
  'charge',
  'discounts',
  'taxedAsLines',
);
export const checkChargeDiscount: Check<OrderAdjustment> = /* @__PURE__ */ adjustmentCheck(
  'discount',
  ...LIMITS,
);

export const checkTax: Check<Tax> = /* @__PURE__ */ recordCheck<Tax, Within>(
  ['percent', 'code', 'included', 'compound', 'withheld'],
  [
    flag<Tax>(
      INCLUDED,
      'included',
      (given, { order }) => given.included ?? (order.pricesIncludeTax && !given.withheld),
    ),
    flag<Tax>(COMPOUND, 'compound', (given) => given.compound),
    flag<Tax>(names('(is)?(withheld|withholding|retained|retention)'), 'withheld', (given) => given.withheld),
    misspelt('included', (value, { order }) => value === !order.pricesIncludeTax),
    misspelt('compound', isTrue),
    misspelt('withheld', isTrue),
    flag<Tax>(names('(equivalence)?surcharge'), 'a second tax', () => false),
    [
      names(`(${TAX})?(${PERCENT})`),
      'percent',
      (value, given) => !isNumber(value) || samePercent(value, given.percent),
    ],
    [
      names('(is)?exempt|reversecharge'),
      'percent: 0',
      (value, given) => !isOn(value) || isNothing(given.percent),
    ],
    [
      names(`(${TAX}|fixed|flat)?amount(perunit)?|perunitamount`),
      'a charge for a fixed amount',
      (value, given, { item }) =>
        isNothing(value) ||
        samePercent(value, given.percent) ||
        (given.withheld ? item.withholdings! : item.taxes).some(
          (row) =>
            row.code === given.code && sameNumber(row.percent, given.percent) && sameAmount(value, row.tax),
        ),
    ],
  ],
);
