import type { Money, MoneyFactory } from '@exactmoney/core';
import { checkObject, invalid } from '@exactmoney/core/internal';
import type { TaxRow, Totals } from '../order.js';
import type { Figures, Row, RowName } from '../shared/figures.js';
import { MinorUnits } from '../shared/minor-units.js';

/** Reads the figures of a priced or refunded item, which may come straight from JSON. Null is read as absent. */
export class StoredFigures<T> {
  readonly #units: MinorUnits<T>;
  readonly #money: MoneyFactory<unknown>;
  readonly #names = new Map<string, RowName>();

  constructor(units: MinorUnits<T>, money: MoneyFactory<unknown>) {
    this.#units = units;
    this.#money = money;
  }

  /** Its taxes come before its withholdings. */
  read({ net, taxes, withholdings }: Totals): Figures<T> {
    return {
      net: this.#figure(net),
      rows: [...this.#rows(taxes, false), ...this.#rows(withholdings ?? [], true)],
    };
  }

  #figure(stored: Money): T {
    if (stored?.scale === undefined) invalid('A figure', stored, 'money or a snapshot', 'INVALID_SNAPSHOT');
    return this.#units.whole(this.#money(stored));
  }

  #rows(rows: readonly TaxRow[], withheld: boolean): Row<T>[] {
    if (!Array.isArray(rows)) invalid(withheld ? 'withholdings' : 'taxes', rows, 'an array');
    return Array.from(rows, (row: TaxRow) => {
      const { code, percent, taxable, tax } = checkObject(row, 'A tax row');
      if (typeof percent !== 'string' || typeof (code ?? '') !== 'string')
        invalid('A tax row', row, 'made by priceOrder()');
      const key = JSON.stringify([code, percent, withheld]);
      const name = this.#names.get(key) ?? {
        code: code ?? undefined,
        percent,
        withheld,
        position: this.#names.size,
      };
      this.#names.set(key, name);
      return { name, taxable: this.#figure(taxable), tax: this.#figure(tax) };
    });
  }
}
