/**
 * A currency, as in `@dinero.js/currencies`. Two are the same when code, base and exponent are.
 *
 * @example
 * const points: Currency<'PTS'> = { code: 'PTS', base: 10, exponent: 1 };
 * toDecimal(money('12', points)); // '12.0'
 */
export interface Currency<Code extends string = string> {
  readonly code: Code;
  /** 10 for a decimal currency; `[20, 12]` for pounds, shillings and pence. */
  readonly base: number | readonly number[];
  /** One major unit is `base ** exponent` minor units. */
  readonly exponent: number;
}

/**
 * The three fields of money as plain JSON. `format` and `toDecimal` take it as it is. Pass it to `money()`
 * before calculating with it.
 *
 * @example
 * const stored: Snapshot = { amount: '1999', currency: USD, scale: 2 };
 * toDecimal(money(stored)); // '19.99'
 */
export type Snapshot<T = string, Code extends string = string> = {
  readonly amount: T;
  readonly currency: {
    readonly code: Code;
    /** A number or a list of numbers. No stricter type both takes a read-only list and passes for JSON. */
    // oxlint-disable-next-line typescript/no-explicit-any
    readonly base: any;
    readonly exponent: number;
  };
  readonly scale: number;
};

declare const brand: unique symbol;

/**
 * An immutable amount of one currency, worth `amount / base ** scale`.
 *
 * @example
 * const price: Money<number, 'USD'> = money('19.99', USD);
 * [price.amount, price.scale, price.currency.code]; // [1999, 2, 'USD']
 */
export interface Money<T = unknown, Code extends string = string> extends Snapshot<T, Code> {
  readonly currency: Currency<Code>;
  readonly [brand]: { accepts(code: Code): void };
  /** The plain decimal text of `toDecimal`, or a fraction where there is none. It never throws. */
  toString(): string;
  /** The snapshot that `JSON.stringify` prints. */
  toJSON(): Snapshot<string, Code>;
}

/**
 * Money that may meet `Money<T, Code>`: of that code, or of one that is only known when the program
 * runs, as from a database. The second type takes no literal code, since its parameter is checked strictly.
 */
export type Compatible<T, Code extends string> =
  | Money<T, Code>
  | (Money<T> & { readonly [brand]: { readonly accepts: (code: string) => void } });

/**
 * Where the prototype of money keeps its engine. The symbol is registered so that two copies of the
 * library accept each other's money, and is no private field so that it reads through a proxy.
 */
export const ENGINE: unique symbol = /* @__PURE__ */ Symbol.for('exactmoney');

/**
 * Tells money from everything else, snapshots included.
 *
 * @example
 * isMoney(money('1', USD)); // true
 * isMoney({ amount: 100, currency: USD, scale: 2 }); // false
 */
export function isMoney(value: unknown): value is Money {
  return typeof value === 'object' && !!(value as { [ENGINE]?: unknown } | null)?.[ENGINE];
}
