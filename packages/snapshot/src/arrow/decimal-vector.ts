// The buffers of a decimal vector, found by shape, so that any copy of apache-arrow may have made it.
import type { Currency, Snapshot } from '@exactmoney/core';
import { checkLimit, fail, invalid, textOfValue } from '@exactmoney/core/internal';
import { DAMAGED, snapshotOfText } from '../fields/stored-numbers.js';

/** A `Vector` of any copy of apache-arrow, such as `table.getChild('amount')` gives. */
export interface ArrowVector {
  readonly type: { readonly typeId: number };
  readonly data: readonly unknown[];
}

export interface Chunk {
  readonly length: number;
  /** The rows that `values` holds. Arrow pads a short column with nulls that have no values. */
  readonly stored: number;
  /** Two's complement, lowest word first. Slicing has already moved it to the chunk's first row. */
  readonly values: Uint32Array;
  /** A clear bit is a null. Slicing does not move it: the first row is at bit `offset`. */
  readonly validity: Uint8Array | undefined;
  readonly offset: number;
}

export interface DecimalVector {
  readonly chunks: readonly Chunk[];
  /** The 32-bit words in one value. */
  readonly words: number;
  readonly scale: number;
}

type Fields = Partial<Record<string, unknown>>;

// The ids of types in the Arrow format.
const INT = 2;
const FLOAT = 3;
const DECIMAL = 7;

const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0;

// Not `instanceof`, which fails for an array of another realm.
const isArrayOf = (name: string, value: unknown): boolean =>
  ArrayBuffer.isView(value) && Reflect.get(value, Symbol.toStringTag) === name;

function damaged(part: string): never {
  return fail(DAMAGED, `The Arrow column has ${part}. Read it again with a current apache-arrow.`);
}

function refuseType(type: Fields): never {
  const reason =
    type.typeId === FLOAT
      ? ', and floats may have lost digits. Keep it as DECIMAL from its source on.'
      : type.typeId === INT
        ? ', and integers do not say where the point is. If they count minor units, give them or their sum to money() as its amount. Cast only major units to DECIMAL.'
        : '. Cast it to a DECIMAL whose scale holds all its decimals: a smaller scale rounds.';
  return fail(DAMAGED, `The Arrow column is of type {type}${reason}`, { type: textOfValue(type) });
}

export function isNull({ validity, offset }: Chunk, row: number): boolean {
  const bit = offset + row;
  return validity !== undefined && !(validity[bit >>> 3]! & (1 << (bit & 7)));
}

function readChunk(data: unknown, words: number): Chunk {
  const { length, offset, stride, values, nullBitmap, nullCount } = (data ?? {}) as Fields;
  if (!isCount(length) || !isCount(offset) || !isArrayOf('Uint32Array', values))
    damaged('a chunk with no buffer of decimals');
  if (stride !== words) damaged('values of another width than its type');

  const bitmap = isArrayOf('Uint8Array', nullBitmap) ? (nullBitmap as Uint8Array) : undefined;
  const validity = nullCount !== 0 && bitmap?.length ? bitmap : undefined;
  if (validity ? validity.length * 8 < offset + length : isCount(nullCount) && nullCount > 0) {
    damaged('a null bitmap that is too short');
  }
  const stored = Math.min(length, Math.floor((values as Uint32Array).length / words));
  const chunk = { length, stored, values: values as Uint32Array, validity, offset };
  for (let row = stored; row < length; row++) if (!isNull(chunk, row)) damaged('fewer values than rows');
  return chunk;
}

export function readDecimalVector(vector: ArrowVector | null): DecimalVector {
  const type = vector?.type as Fields | undefined;
  if (typeof type?.typeId !== 'number' || !Array.isArray(vector?.data)) {
    return invalid('The column', vector, "an Arrow vector, as table.getChild('amount') gives");
  }
  if (type.typeId !== DECIMAL) refuseType(type);
  const { bitWidth, scale } = type as { bitWidth: number; scale: number };
  if (![32, 64, 128, 256].includes(bitWidth))
    invalid("The column's bitWidth", bitWidth, '32, 64, 128 or 256', DAMAGED);
  if (!Number.isInteger(scale)) invalid("The column's scale", scale, 'an integer', DAMAGED);
  checkLimit("The column's scale", Math.abs(scale));

  const words = bitWidth / 32;
  return { chunks: Array.from(vector.data, (data) => readChunk(data, words)), words, scale };
}

export function snapshotOfUnscaled<Code extends string>(
  unscaled: bigint,
  scale: number,
  currency: Currency<Code>,
): Snapshot<string, Code> {
  return currency.base === 10 && scale === currency.exponent
    ? { amount: String(unscaled), currency, scale }
    : snapshotOfText(`${unscaled}e${-scale}`, currency);
}
