import type { Currency } from '@exactmoney/core';
import { invalid } from '@exactmoney/core/internal';

export type JsonSchema = Record<string, unknown>;

/** What Standard JSON Schema, version 1, adds to a Standard Schema. */
export interface JsonSchemaConverter {
  readonly input: (options: { readonly target: string }) => JsonSchema;
  readonly output: (options: { readonly target: string }) => JsonSchema;
}

const base = (maximum: number): JsonSchema => ({ type: 'integer', minimum: 2, maximum });

/** A list's product must be a safe integer. JSON Schema cannot multiply, so each item is held to a root of that. */
const baseList = (maxItems: number, root: number): JsonSchema => ({
  type: 'array',
  minItems: 1,
  maxItems,
  items: base(root),
});

function anyCurrency(): JsonSchema {
  const most = Number.MAX_SAFE_INTEGER;
  return {
    type: 'object',
    required: ['code', 'base', 'exponent'],
    additionalProperties: false,
    properties: {
      code: { type: 'string', minLength: 1 },
      base: {
        anyOf: [base(most), baseList(1, most), baseList(2, 94_906_265), baseList(4, 9741), baseList(8, 98)],
      },
      exponent: { type: 'integer', minimum: 0, maximum: 10_000 },
    },
  };
}

function oneCurrency({ code, base, exponent }: Currency): JsonSchema {
  const parts =
    typeof base === 'number'
      ? { type: 'integer', enum: [base] }
      : { type: 'array', items: { type: 'integer' }, enum: [[...base]] };
  const properties = {
    code: { type: 'string', enum: [code] },
    base: parts,
    exponent: { type: 'integer', enum: [exponent] },
  };
  return { ...anyCurrency(), properties };
}

export function schemaOf(currencies?: readonly Currency[]): JsonSchema {
  return {
    title: 'Money',
    description:
      'An exact amount of money, worth amount / base ** scale. A list of bases stands for their product.',
    type: 'object',
    required: ['amount', 'currency', 'scale'],
    additionalProperties: false,
    properties: {
      amount: { type: 'string', pattern: '^(0|-?[1-9][0-9]*)$', maxLength: 10_000 },
      currency: currencies ? { anyOf: currencies.map(oneCurrency) } : anyCurrency(),
      scale: { type: 'integer', minimum: 0, maximum: 10_000 },
    },
  };
}

/**
 * The JSON Schema of format 1, as `JSON.stringify` writes it. It uses only keywords that drafts 7 to
 * 2020-12 and OpenAPI 3 share, and so names no draft. Whatever it admits can be read.
 *
 * @example
 * moneyJsonSchema.required; // ['amount', 'currency', 'scale']
 */
export const moneyJsonSchema: Readonly<Record<string, unknown>> = /* @__PURE__ */ schemaOf();

/** Each call gives a new object. */
export function jsonSchemaConverter(describe: (side: 'input' | 'output') => JsonSchema): JsonSchemaConverter {
  const convert = (side: 'input' | 'output', target: unknown): JsonSchema =>
    typeof target === 'string' && /^(draft-(07|2019-09|2020-12)|openapi-3\.\d)$/.test(target)
      ? describe(side)
      : invalid('target', target, 'draft-2020-12, draft-07 or openapi-3.0');
  return {
    input: (options) => convert('input', options?.target),
    output: (options) => convert('output', options?.target),
  };
}
