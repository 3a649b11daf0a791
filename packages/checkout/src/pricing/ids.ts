import { fail, invalid } from '@exactmoney/core/internal';

/** Joining a text costs as much as pricing a line does, so the first ones are kept. */
const LINE_IDS: string[] = [];

/** The ids of an order's lines, charges and discounts, which are unique among them all. */
export class Ids {
  #taken: Set<string> | undefined;

  /** Takes note of an id of the caller's. A number from a database is taken as it prints. */
  claim(id: unknown): void {
    if (id === undefined) return;
    if (typeof id !== 'string' && !Number.isSafeInteger(id)) invalid('id', id, 'text');
    const taken = (this.#taken ??= new Set());
    if (taken.size === taken.add(`${id as string}`).size) {
      fail('INVALID_ARGUMENT', 'The id {id} is used twice. Ids must be unique.', { id });
    }
  }

  /** The caller's id, or one from the position. Call it once every id is claimed, so that it takes none of those. */
  name(id: string | undefined, kind: string, index: number): string {
    if (id !== undefined) return id;
    let made =
      kind === 'line' && index < 1000 ? (LINE_IDS[index] ??= `line-${index + 1}`) : `${kind}-${index + 1}`;
    while (this.#taken?.has(made)) made += '+';
    return made;
  }
}
