// The items of a priced order, each with what has been refunded of it.
import { checkObject, fail, textOfValue, type Engine } from '@exactmoney/core/internal';
import type { PricedAdjustment, PricedLine, PricedOrder, Refund } from '../order.js';
import { blame } from '../shared/blame.js';
import { checkShape, type StoredFigures } from '../shared/stored-figures.js';
import { recordEarlier } from './earlier.js';
import { newHistory, type History } from './history.js';

export interface Account<T> {
  readonly entry: PricedAdjustment;
  readonly list: 'lines' | 'adjustments';
  history: History<T>;
}

const idOf = (item: { readonly id: string }, field: string): string =>
  textOfValue(checkObject(item, field).id);

export class Ledger<T> {
  readonly #engine: Engine<T>;
  readonly #stored: StoredFigures<T>;
  /** An item's figures are read when they are first needed. */
  readonly #accounts = new Map<string, Omit<Account<T>, 'history'> & { history?: History<T> }>();

  constructor(engine: Engine<T>, stored: StoredFigures<T>, priced: PricedOrder, earlier: readonly Refund[]) {
    this.#engine = engine;
    this.#stored = stored;
    for (const list of ['lines', 'adjustments'] as const) {
      for (const entry of priced[list]) this.#accounts.set(idOf(entry, 'A priced line'), { entry, list });
    }
    this.#record(earlier);
  }

  find(item: { readonly id: string }): Account<T> {
    const found =
      this.#accounts.get(idOf(item, 'A returned item')) ??
      fail(
        'INVALID_ARGUMENT',
        item.id === undefined
          ? 'It has no id. Name the line or the charge to refund.'
          : 'The order has no line or adjustment with this id.',
      );
    found.history ??= newHistory(
      this.#engine,
      this.#stored.read(found.entry),
      (found.entry as PricedLine).quantity,
    );
    return found as Account<T>;
  }

  all(): Account<T>[] {
    return Array.from(this.#accounts.values(), ({ entry, list }) => {
      try {
        return this.find(entry);
      } catch (error) {
        return blame(error, list, entry.id);
      }
    });
  }

  #record(earlierRefunds: readonly Refund[]): void {
    const earlierItems = Array.from(earlierRefunds, (earlier, index) => {
      const { lines, adjustments } = checkShape(earlier, `earlierRefunds[${index}]`, 'refund');
      return [...lines, ...adjustments];
    });
    const counts = new Map<string, number>();
    for (const id of earlierItems.flat().map((item) => textOfValue(item?.id)))
      counts.set(id, (counts.get(id) ?? 0) + 1);
    earlierItems.forEach((items, index) => {
      for (const item of items) {
        try {
          const account = this.find(item);
          const count = counts.get(textOfValue(item.id))!;
          account.history = recordEarlier(
            this.#engine,
            account.history,
            item,
            this.#stored.read(item),
            count,
          );
        } catch (error) {
          blame(error, `earlierRefunds[${index}]`, item?.id);
        }
      }
    });
  }
}
