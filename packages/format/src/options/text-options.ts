import type { Locale } from './locale.js';
import type { FormatOptions } from './options.js';

/** The options that say how text is written. Those of `format` that only choose digits play no part. */
export interface TextOptions extends FormatOptions {
  /** With none, both `1,234.56` and `1.234,56` are read, and `1.234` is ambiguous. */
  readonly locale?: Locale | undefined;
  /** A symbol of your own, as given to `format`. It needs a single currency. */
  readonly symbol?: string | undefined;
  /** As given to `format`. It needs a locale. */
  readonly numberingSystem?: string | undefined;
  /** `compact` admits words for thousands and millions: `$54K`. */
  readonly notation?: FormatOptions['notation'];
  /** `subscript` admits a count of the zeros after the point: `$0.0₇3`. */
  readonly zeros?: FormatOptions['zeros'];
  /** The sign of an amount marked `DR`. One marked `CR` has the other. */
  readonly debit?: 'negative' | 'positive' | undefined;
}
