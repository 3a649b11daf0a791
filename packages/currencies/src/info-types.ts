/** What is known of a currency besides its decimals. Unlike those, it may change between releases. */
export interface CurrencyInfo {
  readonly code: string;
  /** In English. */
  readonly name: string;
  /** `special` is any other ISO 4217 code without decimals: units of account such as XDR, and XTS and XXX. */
  readonly kind: 'currency' | 'fund' | 'metal' | 'special' | 'token';
  /** The three digits of ISO 4217, such as `'008'`. Tokens have none. ISO reuses numbers. */
  readonly number: string | undefined;
  /** What cash is rounded to, in major units, such as `'0.05'`. Set where CLDR has a step above the minor unit. */
  readonly cashIncrement: string | undefined;
  /** The month in which ISO withdrew the code, as `'YYYY-MM'`. */
  readonly withdrawn: string | undefined;
}

export type InfoRow = readonly [
  name: string,
  kind: CurrencyInfo['kind'],
  number?: string,
  cashIncrement?: string | undefined,
  withdrawn?: string,
];
