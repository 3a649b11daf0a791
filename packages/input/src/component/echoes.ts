// Tells a `value` that a parent hands back from one that it means to load.
import type { Money } from '@exactmoney/core';
import { keyOf, type Amount } from './amounts.js';

export interface Echoes {
  /** Notes what `onChange` gives, while the parent's value is `held`. */
  expect(sent: Money | null, held: Amount): void;
  /** Whether `value` is an object that `onChange` gave, and that has not come back. */
  isOwn(value: Amount): boolean;
  /** Whether a new `value` is an echo. Each change is echoed once. */
  take(value: Amount, isTyping: boolean): boolean;
  /** The user has finished an entry. */
  finish(): void;
}

/**
 * A parent that debounces never echoes most changes, and may later load one of those amounts: the 10 that
 * was typed on the way to 100. So once a later value has come, an earlier change is known by its object, and
 * by its amount only while the user is still typing.
 */
export function trackEchoes(): Echoes {
  const unechoed = new WeakSet<object>();
  let awaited: string[] = [];
  let overtaken: string[] = [];
  return {
    expect(sent, held) {
      if (sent) unechoed.add(sent);
      const key = keyOf(sent);
      // An echo that leaves the prop as it is cannot be seen, so none is awaited.
      const previous = awaited[awaited.length - 1] ?? (held === undefined ? held : keyOf(held));
      if (key !== previous) awaited.push(key);
    },
    isOwn: (value) => !!value && unechoed.has(value),
    take(value, isTyping) {
      const key = keyOf(value);
      const isOwn = !!value && unechoed.delete(value);
      const at = awaited.indexOf(key);
      if (at >= 0) {
        overtaken.push(...awaited.splice(0, at + 1).slice(0, -1));
        return true;
      }
      const late = overtaken.indexOf(key);
      if (late >= 0) overtaken.splice(late, 1);
      if (isOwn || (isTyping && late >= 0)) return true;
      overtaken.push(...awaited);
      awaited = [];
      return false;
    },
    finish() {
      overtaken = [];
    },
  };
}
