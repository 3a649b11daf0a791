import { calculator as number } from '@exactmoney/calculator-number';
import { isMoney, type Money, type MoneyFactory } from '@exactmoney/core';
import {
  bindMoney,
  checkObject,
  engineFor,
  engineOf,
  engineOfFactory,
  invalid,
  readCurrency,
} from '@exactmoney/core/internal';
import type { PricedOrder, Refund, TaxRow, Totals } from '../order.js';
import type { Figures, Row, RowName } from './figures.js';
import { MinorUnits } from './minor-units.js';

export function checkShape<Given extends Refund | PricedOrder>(
  given: Given,
  field: string,
  maker: string,
): Given {
  return Array.isArray(given?.lines) && Array.isArray(given.adjustments)
    ? given
    : invalid(field, given, `made by ${maker}()`);
}

/** Zero in an order's currency, on the calculator of `money`, or else of the order, or else on number. */
export function zeroOfOrder({ net }: PricedOrder, money: MoneyFactory<unknown> | undefined): Money {
  const currency = readCurrency(net?.currency, 'INVALID_SNAPSHOT');
  const engine =
    money != null
      ? engineOfFactory(money, currency)
      : isMoney(net)
        ? engineOf(net)
        : engineFor<unknown>(number);
  return engine.money(engine.zero, currency, currency.exponent);
}

/** Reads the figures of a priced or refunded item, which may come straight from JSON. Null is read as absent. */
export class StoredFigures<T> {
  readonly #units: MinorUnits<T>;
  readonly #money: MoneyFactory<unknown>;
  readonly #names = new Map<string, RowName>();

  /** `nothing` is the zero that `units` was made with. */
  constructor(units: MinorUnits<T>, nothing: Money) {
    this.#units = units;
    this.#money = bindMoney(engineOf(nothing).calculator);
  }

  /** Its taxes come before its withholdings. */
  read({ net, taxes, withholdings }: Totals): Figures<T> {
    return {
      net: this.figure(net),
      rows: [...this.#rows(taxes, false), ...this.#rows(withholdings ?? [], true)],
    };
  }

  figure(stored: Money): T {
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
      return { name, taxable: this.figure(taxable), tax: this.figure(tax) };
    });
  }
}
