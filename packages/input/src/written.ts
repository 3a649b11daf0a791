// A framework writes a new default first, and only then tells the field of the locale that it is in.
import type { Money } from '@exactmoney/core';
import type { Settings } from './options.js';

/** Text, and the settings that say what it means. */
export interface Written<T> {
  readonly text: string;
  readonly settings: Settings<T>;
  /** The default that this text is, or was formatted from. */
  readonly source?: Written<T> | undefined;
  /** Of a default that replaced another: that one's value. */
  readonly replaced?: Money<T> | undefined;
}

/** How long a default in doubt waits for new settings, in milliseconds. A framework's effects may follow a paint. */
export const GRACE = 100;

/** Whether a default may have been written for other settings: these cannot read it, or it is like `1,234`. */
export function isInDoubt<T>(text: string, { parse }: Settings<T>): boolean {
  return text !== '' && (!parse(text).ok || /^\P{Nd}*\p{Nd}{1,3}[.,]\p{Nd}{3}\P{Nd}*$/u.test(text));
}

/** The default `text`, which takes the place of `old`. */
export function replacing<T>(old: Written<T>, text: string, settings: Settings<T>): Written<T> {
  const result = old.settings.parse(old.text);
  return { text, settings, replaced: result.ok ? result.value : undefined };
}

/** Whether a default is the one before it, written anew for `settings`. That tells even when they come late. */
export function isRewrittenFor<T>({ text, replaced }: Written<T>, { parse }: Settings<T>): boolean {
  if (!replaced) return false;
  const result = parse(text);
  return result.ok && String(result.value) === String(replaced);
}
