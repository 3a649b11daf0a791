// The JSON Schema of each form. What its keywords cannot say of the limits is in the description.
import { toMinorUnits, round, type Currency } from '@exactmoney/core';
import { LIMIT } from '@exactmoney/core/internal';
import { schemaOf, type JsonSchema } from '../json/json-schema.js';
import type { Form } from './forms.js';
import { limitAt, type Limits } from './limits.js';

type List = readonly Currency[] | undefined;

function inWords({ min, max, scale }: Limits): string {
  const decimals =
    scale === 'exponent' ? "no more decimals than its currency's" : `at most ${scale} decimals`;
  return [
    min ? ` In major units it is at least ${String(min)}.` : '',
    max ? ` In major units it is at most ${String(max)}.` : '',
    scale === undefined ? '' : ` It has ${decimals}, padding zeros aside.`,
  ].join('');
}

function decimalAmount({ scale }: Limits, list: List): JsonSchema {
  const isDecimal = list?.every(({ base }) => base === 10);
  const each = isDecimal ? list!.map(({ exponent }) => (typeof scale === 'number' ? scale : exponent)) : [];
  const most = each.reduce((a, b) => Math.max(a, b), -1);
  const decimals = most < 0 ? '[0-9]+' : most === 0 ? '0+' : `[0-9]{1,${most}}0*`;
  return { type: 'string', pattern: `^-?[0-9]+(\\.${decimals})?$`, maxLength: LIMIT };
}

/** With several currencies, the bounds are those of the one that goes furthest. */
function minorAmount({ min, max }: Limits, list: List): JsonSchema {
  const safe = Number.MAX_SAFE_INTEGER;
  function bound(limit: Limits['min'], rounding: 'ceil' | 'floor', open: number): number {
    if (!limit || !list) return open;
    const units = list.map((currency) =>
      Number(toMinorUnits(round(limitAt(limit, currency, currency.exponent, rounding), { rounding }))),
    );
    const furthest = units.reduce((a, b) => (open < 0 ? Math.min(a, b) : Math.max(a, b)));
    return Math.max(-safe, Math.min(safe, furthest));
  }
  return { type: 'integer', minimum: bound(min, 'ceil', -safe), maximum: bound(max, 'floor', safe) };
}

export function describeForm(form: Form, limits: Limits, list: List): JsonSchema {
  if (form === 'snapshot') {
    const schema = schemaOf(list);
    return { ...schema, description: String(schema.description) + inWords(limits) };
  }
  const unit = form === 'decimal' ? 'major units, as decimal text' : "its currency's minor units";
  const codes = list ? { enum: [...new Set(list.map(({ code }) => code))] } : { minLength: 1 };
  return {
    title: 'Money',
    description: `An exact amount of money, in ${unit}.${inWords(limits)}`,
    type: 'object',
    required: ['amount', 'currency'],
    additionalProperties: false,
    properties: {
      amount: (form === 'decimal' ? decimalAmount : minorAmount)(limits, list),
      currency: { type: 'string', ...codes },
    },
  };
}
