import { checkObject, checkOptionNames, fail, invalid, show } from '@exactmoney/core/internal';

/** What `describe` gives: a name, and any of the provider's own fields. */
export type Described<Fields> = Fields & { readonly name?: string | undefined };

/**
 * How an order's items are shown to the buyer.
 *
 * @example
 * import { priceOrder } from 'exactmoney/checkout';
 * const options: LineItemOptions = {
 *   describe: (id) => ({ name: id.toUpperCase() }),
 * };
 * const lines = [{ id: 'tea', unitPrice: money('5', USD), quantity: 2 }];
 * toMollieLines(priceOrder({ currency: USD, lines }), options)[0]?.description;
 * // => 'TEA'
 */
export interface LineItemOptions<Fields extends object = object> {
  /**
   * Gives an item's `name`, which is its id by default, and further fields in the provider's own spelling.
   * It is also asked about `withheld`, `prepaid` and `cashAdjustment`, where those become lines.
   */
  readonly describe?: ((id: string) => Described<Fields> | null | undefined) | undefined;
}

/** The fields by which any of the providers would charge something else than was priced. */
const FIGURES =
  /^(quantity|adjustable_quantity|currency|price|price_data|unitPrice|tax|tax_rates|vatRate|amount|unit_amount(_decimal)?|(unit|total|vat|discount)Amount)$/;

/** Checks the options, and gives `describe` with its results checked too. */
export function readDescribe<Fields extends object>(
  options: LineItemOptions<Fields> | undefined,
): (id: string) => Described<Partial<Fields>> {
  checkOptionNames(options, ['describe']);
  const describe = options?.describe;
  if (describe !== undefined && typeof describe !== 'function') invalid('describe', describe, 'a function');
  return (id) => {
    const given: object = checkObject(describe?.(id) ?? {}, 'What describe gives');
    if ('then' in given) fail('INVALID_ARGUMENT', 'describe gave a promise. Load the names first.');
    const entries = Object.entries(given).filter(([, value]) => value !== undefined);
    for (const [field] of entries) {
      if (!FIGURES.test(field)) continue;
      fail('INVALID_ARGUMENT', 'describe may not give {field}: figures come from the order. Leave it out.', {
        field,
      });
    }
    // The name may be a getter of a class, which has no entry.
    return { ...Object.fromEntries(entries), name: Reflect.get(given, 'name') } as Described<Partial<Fields>>;
  };
}

/** The name that was given, or else the id, which an order from plain JavaScript may hold as a number. */
export function nameOf(given: unknown, id: unknown): string {
  const name = given ?? (typeof id === 'string' ? id : show(id));
  return typeof name === 'string' && name.trim() ? name : invalid('name', name, 'text that is not blank');
}

/** Refuses a text with more characters than `longest` gives for its field. */
export function checkLengths<Fields extends object>(
  provider: string,
  longest: Readonly<Record<string, number>>,
  fields: Fields,
): Fields {
  for (const [field, most] of Object.entries(longest)) {
    const value: unknown = Reflect.get(fields, field);
    if (typeof value !== 'string' || value.length <= most) continue;
    fail('LIMIT_EXCEEDED', `${provider}'s ${field} has at most ${most} characters. Shorten {value}.`, {
      field,
      value,
    });
  }
  return fields;
}
