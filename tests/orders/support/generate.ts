// Seeded orders as plain data, with money as decimal text. Prices are small and lines repeat, so that
// ties and the price cap are common. The frozen figures depend on every draw made without `limits`.
import { decimalText, MODES } from '../../support/oracle.js';

export const EXPONENTS = { EUR: 2, JPY: 0, KWD: 3 };

/** Draws from the Lehmer generator of Park and Miller. */
export function dice(seed) {
  let state = Number((BigInt(seed + 1) ** 5n * 2_654_435_761n) % 2_147_483_646n) + 1;
  const below = (count) => Math.floor(((state = (state * 48_271) % 2_147_483_647) / 2_147_483_647) * count);
  return {
    below,
    chance: (percent) => below(100) < percent,
    pick: (list) => list[below(list.length)],
    shuffle: (list) =>
      list
        .map((value) => [below(1e6), value])
        .toSorted((a, b) => a[0] - b[0])
        .map(([, value]) => value),
  };
}

// A compound tax follows only rates that come before it here, so no two compound on each other.
const RATES = [
  { code: 'GST', percent: '5' },
  { code: 'QST', percent: '9.975' },
  { code: 'S', percent: '19' },
  { percent: '19' },
  { code: 'Z', percent: '0' },
  { code: 'X', percent: '50' },
  { code: 'Y', percent: '150' },
];
const WITHHELD = [
  { code: 'W', percent: '15', withheld: true },
  { code: 'S', percent: '19', withheld: true },
];

/**
 * Adds discounts on some units, bounds on charges, and negative charges that are not discountable. It has draws of
 * its own, and sizes of up to `ceiling` minor units.
 */
function withLimits(order, seed, ceiling) {
  const { below, chance, pick } = dice(seed + 2 ** 31);
  const often = pick([0, 30, 60, 90]);
  const maybe = (percent, make) => (chance(percent) ? make() : {});
  const text = (units) => decimalText(BigInt(units), EXPONENTS[order.currency]);
  const someUnits = () => ({ [pick(['cheapest', 'mostExpensive'])]: pick([0, 1, 1, 1, 2, 2, 3, 5, 12]) });

  const discount = (given) => ({
    ...given,
    ...maybe(given.percent && !given.base && !given.taxes ? often : 0, someUnits),
  });
  function charge(given) {
    if (!given.percent) return given;
    const min = below(Math.ceil(ceiling / 2) + 1);
    return {
      ...given,
      ...maybe(often, () => ({ min: text(min) })),
      ...maybe(often, () => ({ max: text(min + below(pick([1, ceiling]))) })),
      ...maybe(given.base ? 0 : often, () => ({ afterDiscounts: true })),
    };
  }

  // Lines that repeat get the same fields, and so stay tied.
  const added = new Map();
  const lines = order.lines.map((line) => {
    const content = JSON.stringify([line.unitPrice, line.quantity, line.discounts, line.charges]);
    if (!added.has(content)) {
      const sign = line.unitPrice.startsWith('-') === line.quantity.startsWith('-') ? -1 : 1;
      const deposit = chance(often / 4) ? [{ amount: text(sign * below(ceiling)), discountable: false }] : [];
      const charges = [...(line.charges ?? []).map(charge), ...deposit];
      added.set(content, {
        ...(line.discounts && { discounts: line.discounts.map(discount) }),
        ...(charges.length > 0 && { charges }),
      });
    }
    return { ...line, ...added.get(content) };
  });
  const discounts = order.discounts.map(discount);
  if (chance(often / 2)) {
    const offer = {
      percent: pick(['100', '100', '50', '20']),
      ...someUnits(),
      ...maybe(40, () => ({ stopAtZero: true })),
    };
    discounts.splice(below(discounts.length + 1), 0, offer);
  }
  return { ...order, lines, discounts, charges: order.charges.map(charge) };
}

/** The order of a seed. A `plain` one has only the fields of the first release; only `limits` adds any after the second. */
export function orderOf(seed, { plain = false, limits = false } = {}) {
  const { below, chance, pick, shuffle } = dice(seed);
  const currency = pick(['EUR', 'EUR', 'JPY', 'KWD']);
  const exponent = EXPONENTS[currency];
  // Several included taxes on a price of a few units are what reaches the price cap.
  const crowded = !plain && chance(15);
  const ceiling = crowded ? 2 : pick([3, 3, 12, 60, 3000, 200_000, 1e9]);
  const negatives = pick([0, 0, 0, 0, 25, 90]);
  const newFields = plain ? 0 : pick([10, 25, 45]);
  const compounds = !plain && chance(40);

  const maybe = (percent, make) => (chance(percent) ? make() : {});
  const list = (most, make) => Array.from({ length: below(most + 1) }, make);
  const sign = () => (chance(negatives) ? -1 : 1);
  const text = (units, finer = 0) => decimalText(BigInt(units), exponent + finer);
  const small = (finer = 0) => text(below(Math.ceil(ceiling / 2) * 10 ** finer + 1) * sign(), finer);

  function taxList() {
    const chosen = shuffle(RATES).slice(0, crowded ? 4 : pick([0, 1, 1, 1, 2, 2, 3]));
    const taxes = (compounds ? RATES.filter((rate) => chosen.includes(rate)) : chosen).map((rate) => ({
      ...rate,
      ...maybe(newFields, () => ({ included: chance(60) })),
      ...maybe(compounds ? 50 : 0, () => ({ compound: true })),
    }));
    const held = pick(WITHHELD);
    if (chance(newFields / 2) && !taxes.some(({ code }) => code === held.code)) {
      taxes.splice(below(taxes.length + 1), 0, held);
    }
    return taxes;
  }
  const taxLists = [taxList(), taxList(), taxList()];

  const size = (onLine) =>
    chance(50)
      ? {
          percent: pick(['10', '12.5', '33', '50', '5', '100']),
          ...maybe(newFields / 2, () => ({ base: small() })),
        }
      : {
          amount: small(),
          ...maybe(onLine ? newFields : 0, () => ({ amount: small(below(2)), perUnit: true })),
        };

  function discount(onLine, namesTaxes = false) {
    const given = { ...size(onLine), ...maybe(newFields / 2, () => ({ max: text(below(ceiling)) })) };
    if (namesTaxes) return { ...given, taxes: pick(taxLists) };
    return {
      ...given,
      ...maybe(given.percent && !given.base ? newFields * 1.5 : 0, () => ({ compound: true })),
      ...maybe(newFields * 1.5, () => ({ stopAtZero: true })),
    };
  }
  const undiscounted = (percent) => maybe(percent, () => ({ discountable: false }));

  function line() {
    const finer = pick([0, 0, 0, 1]);
    const quantity = pick(['1', '1', '1', '1', '1', '2', '3', '7', '0.5', '2.25', '9.37', '2', '3', '0']);
    const negative = sign() < 0;
    const returned = negative && quantity !== '0' && chance(50);
    return {
      unitPrice: text((1 + below(ceiling * 10 ** finer)) * (negative && !returned ? -1 : 1), finer),
      quantity: returned ? `-${quantity}` : quantity,
      taxes: pick(taxLists),
      ...maybe(8, () => ({ per: pick(['3', '10', '100']) })),
      ...maybe(25, () => ({ discounts: list(3, () => discount(true)) })),
      ...maybe(20, () => ({ charges: list(2, () => ({ ...size(true), ...undiscounted(newFields) })) })),
      ...undiscounted(newFields / 3),
    };
  }
  const lines = [];
  for (let count = chance(2) ? 0 : pick([1, 2, 2, 3, 3, 4, 5, 8]); count > 0; count--) {
    const repeated = lines.length > 0 && chance(45);
    const next = repeated ? { ...pick(lines), ...maybe(40, () => ({ taxes: pick(taxLists) })) } : line();
    lines.push({ ...next, id: `item-${lines.length + 1}` });
  }

  const someLines = () => ({ lines: shuffle(lines.map(({ id }) => id)).slice(0, 1 + below(lines.length)) });
  const order = {
    currency,
    lines,
    discounts: list(pick([0, 1, 2, 3]), () =>
      chance(20) ? discount(false, true) : { ...discount(false), ...maybe(newFields, someLines) },
    ),
    charges: list(pick([0, 1, 2]), () => ({
      ...size(false),
      ...(chance(newFields * 1.5) ? { taxedAsLines: true } : { taxes: pick(taxLists) }),
      ...maybe(newFields, () => ({ discounts: list(2, () => discount(false)) })),
    })),
    pricesIncludeTax: crowded || chance(45),
    taxRounding: pick(['document', 'document', 'line', 'unit']),
    ...maybe(50, () => ({ rounding: pick(MODES) })),
    ...(crowded && chance(50) ? { rounding: 'expand' } : {}),
    ...maybe(newFields / 2, () => ({ taxIncrement: text(pick([5, 10, 100])) })),
    ...maybe(15, () => ({ prepaid: small() })),
    ...(chance(15)
      ? { cashIncrement: text(pick([1, 5, 100])) }
      : maybe(newFields / 2, () => ({ cashAdjustment: text(below(9) - 4) }))),
  };
  return limits ? withLimits(order, seed, ceiling) : order;
}
