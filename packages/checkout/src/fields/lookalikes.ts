// What EN 16931, the payment providers and other shop libraries call the fields of an order. A record may
// carry any field of the caller's, but for one of these whose value would change a figure.
import { isMoney } from '@exactmoney/core';
import { recordCheck, textOfValue, type Lookalike } from '@exactmoney/core/internal';
import type { Order, OrderAdjustment, OrderLine, Tax, TaxRow } from '../order.js';
import { isNothing, isNumber, isOn, sameAmount, sameNumber, samePercent } from './agreement.js';

/** A record, with the order that it is in. */
export interface Within<Given> {
  readonly given: Given;
  readonly order: Order;
}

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
function translated<Given>(pattern: RegExp, ours: keyof Given & string): Lookalike<Within<Given>> {
  return [pattern, ours, (value, { given }) => given[ours] !== undefined || isNothing(value)];
}

/** A flag or a figure for which there is no field here. */
function unsupported<Given>(pattern: RegExp, instead: string): Lookalike<Within<Given>> {
  return [pattern, instead, (value) => !isOn(value)];
}

/** The fields about tax and currency, which lines, discounts and charges share. */
function taxedItem<Given extends Pick<OrderLine, 'taxes'>>(): Lookalike<Within<Given>>[] {
  return [
    translated<Given>(names(`${PART}${TAX}${FIGURE}`, 'classifiedtaxcategory'), 'taxes'),
    [
      INCLUDED,
      'pricesIncludeTax, on the order',
      (value, { order }) => isOn(value) === !!order.pricesIncludeTax,
    ],
    [
      names(`(is)?${TAX}(exempt|free)`, `(no|non)${TAX}(able)?`),
      'an empty list of taxes',
      (value, { given }) => !isOn(value) || !isTaxed(given),
    ],
    [
      names('(is)?taxable'),
      'taxes',
      (value, { given }) =>
        typeof value !== 'boolean' || (value ? given.taxes !== undefined : !isTaxed(given)),
    ],
    [
      names('currency(code|id)?'),
      "money in the order's currency",
      (value, { order }) => {
        const code = textOfValue(Object(value).code ?? value);
        return !/^[a-z]{3,5}$/i.test(code) || code.toUpperCase() === order.currency.code.toUpperCase();
      },
    ],
  ];
}

function isTaxed({ taxes = [] }: Pick<OrderLine, 'taxes'>): boolean {
  return taxes.some(({ percent }) => !isNothing(percent));
}

const DISCOUNTS = names(
  `${PART}(discount|allowance|rebate|allowancecharge)${FIGURE}`,
  '(amount|percent)off|coupon(amount|value|percent)',
);
const CHARGES = names(`${PART}(charge|surcharge|servicecharge|fee)${FIGURE}`);

export const checkLine: (line: object, within: Within<OrderLine>) => void = /* @__PURE__ */ recordCheck(
  ['unitPrice', 'quantity', 'taxes', 'id', 'per', 'discounts', 'charges'],
  [
    ...taxedItem<OrderLine>(),
    translated<OrderLine>(DISCOUNTS, 'discounts'),
    translated<OrderLine>(CHARGES, 'charges'),
    [
      names('(item)?(price)?bas(e|is)(quantity|qty)|price(per|unit|quantity)|per(quantity|qty)?'),
      'per',
      (value, { given }) => !isNumber(value) || sameNumber(value, given.per ?? 1),
    ],
    [
      names('(invoiced|billed|credited)?(quantity|qty)'),
      'quantity',
      (value, { given }) => !isNumber(value) || sameNumber(value, given.quantity),
    ],
    [names('(is|allow)?discountable'), 'discounts on the other lines', isOn],
  ],
);

type Adjusting = Within<OrderAdjustment> & { readonly kind: 'discount' | 'charge' };

export const checkAdjustment: (adjustment: object, within: Adjusting) => void =
  /* @__PURE__ */ recordCheck<Adjusting>(
    ['amount', 'percent', 'id', 'taxes'],
    [
      ...taxedItem<OrderAdjustment>(),
      [
        names('quantity|qty|multiplier'),
        'an amount for the whole quantity',
        (value) => !isNumber(value) || sameNumber(value, 1),
      ],
      // Beside an amount, EN 16931 gives a percent and a base only to say how it was found.
      [
        names(PERCENT, '(discount|charge)(percent(age)?|rate)'),
        'percent',
        (value, { given }) =>
          isNothing(value) || given.amount !== undefined || samePercent(value, given.percent),
      ],
      [
        names('amountoff|fixedamount|flatamount|amountmoney'),
        'amount',
        (value, { given }) =>
          isNothing(value) ||
          (isMoney(given.amount) && (!isNumber(value) || sameAmount(value, given.amount))),
      ],
      [names('bas(e|is)(amount)?'), 'amount', (_, { given }) => given.amount !== undefined],
      [
        names('chargeindicator|ischarge'),
        'the other of charges and discounts',
        (value, { kind }) => isOn(value) === (kind === 'charge'),
      ],
      unsupported(
        names('max(imum)?(discount)?(amount|value)?(money)?|cap|capamount|upto|stopatzero'),
        'amount',
      ),
      unsupported(names('(is)?compound(ed|ing)?|cumulative|sequential'), 'amount'),
      unsupported(
        names('(applies|apply)to(lines|items|products)?|lines|line(item)?ids?|perunit|peritem|perquantity'),
        "a line's discounts or charges",
      ),
      unsupported(names('discounts|taxedaslines'), 'amount and taxes'),
      [names('(is|allow)?discountable'), 'a charge on the order', isOn],
    ],
  );

type Taxing = Within<Tax> & { readonly row: TaxRow };

export const checkTax: (tax: object, within: Taxing) => void = /* @__PURE__ */ recordCheck<Taxing>(
  ['percent', 'code'],
  [
    [
      INCLUDED,
      'pricesIncludeTax, on the order',
      (value, { order }) => isOn(value) === !!order.pricesIncludeTax,
    ],
    [
      names(`(${TAX})?(${PERCENT})`),
      'percent',
      (value, { given }) => !isNumber(value) || samePercent(value, given.percent),
    ],
    [
      names(`(${TAX}|fixed|flat)?amount(perunit)?|perunitamount`),
      'a charge for a fixed amount',
      (value, { given, row }) =>
        isNothing(value) || sameAmount(value, row.tax) || samePercent(value, given.percent),
    ],
    unsupported(
      names('(is)?compound(ed|ing)?|cumulative|cascading|includebaseamount'),
      'one percent for both taxes',
    ),
    unsupported(names('(is)?(withheld|withholding|retained|retention)'), 'prepaid'),
    [
      names('(is)?exempt|reversecharge'),
      'percent: 0',
      (value, { given }) => !isOn(value) || isNothing(given.percent),
    ],
    unsupported(names('(equivalence)?surcharge'), 'a second tax'),
  ],
);
