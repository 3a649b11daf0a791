/** A language tag such as `'de-DE'`, an `Intl.Locale`, or a list of them in order of preference. */
export type Locale = string | Intl.Locale | readonly (string | Intl.Locale)[];

/** What goes to `Intl.NumberFormat`, with its locale. */
export type IntlOptions = { readonly locale?: Locale | undefined } & Readonly<Record<string, unknown>>;
