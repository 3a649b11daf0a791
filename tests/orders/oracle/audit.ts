// An oracle for priceOrder, on BigInt fractions, that follows the written rules and shares no code with
// the library. Where the rules leave a choice, it accepts each choice and checks what follows from it.
import assert from 'node:assert/strict';
import { inspect, isDeepStrictEqual } from 'node:util';
import { decimalText } from '../../support/oracle.js';
import { columns, groupBy, itemsOf, rateOf, sum } from '../support/figures.js';
import { EXPONENTS } from '../support/generate.js';
import { arithmetic, sharings, whole } from './fractions.js';
import { chargeOf, discounted, extend, sizeOf, spread } from './prices.js';
import { checkTaxes } from './taxes.js';

/** The lines' sets of taxes, with what each weighs when a charge is taxed as the lines. */
function taxSets(order, lines) {
  const nameOf = (tax) =>
    [
      rateOf(tax),
      tax.withheld ? 'withheld' : (tax.included ?? order.pricesIncludeTax ?? false),
      tax.compound,
    ].join(' ');
  // The sequence of a list matters only where a tax compounds.
  const setOf = ({ taxes = [] }) =>
    String(taxes.some(({ compound }) => compound) ? taxes.map(nameOf) : taxes.map(nameOf).toSorted());
  const sets = [...groupBy(lines, setOf).values()];
  const field = sum(lines, ({ price }) => price) === 0n ? 'subtotal' : 'price';
  return sets.map((set) => ({ taxes: set[0].taxes ?? [], weight: sum(set, (line) => line[field]) }));
}

/**
 * The parts of a charge that is taxed as the lines are not reported. So the order is priced again with
 * each part as a charge of its own, for every division that the rules allow: one must give the same figures.
 */
function auditParts(order, priced, lines, amounts, price, note) {
  const sets = taxSets(order, lines);
  const weights = sets.map(({ weight }) => weight);
  if (sum(weights) === 0n) return;
  const index = order.charges.findIndex(({ taxedAsLines }) => taxedAsLines);
  const same = sharings(amounts[index], weights).some((shares) => {
    const parts = shares.map((share, at) => ({
      amount: decimalText(share, EXPONENTS[order.currency]),
      taxes: sets[at].taxes,
    }));
    const divided = { ...order, charges: order.charges.toSpliced(index, 1, ...parts) };
    const again = price(divided);
    if (!isDeepStrictEqual(columns([again]), columns([priced]))) return false;
    audit(divided, price, note);
    return true;
  });
  assert.ok(same, 'no division of the charge gives these figures');
  if (weights.filter(Boolean).length > 1) note('a charge divided among sets of taxes');
}

/**
 * Throws unless `price(order)`, in minor units or undefined for a refusal, follows the rules.
 * `note` is told of each rare event that the order reached.
 */
export function audit(order, price, note = () => {}) {
  let mustFail = false;
  const tools = { ...arithmetic(order, EXPONENTS[order.currency]), note, refuse: () => (mustFail = true) };
  const { charges = [], discounts = [] } = order;
  const priced = price(order);

  const extended = order.lines.map((line) => extend(line, tools));
  const open = extended.map((line) => line.open);
  const subtotal = sum(extended, (line) => line.subtotal);
  const { ways, mayFail } = spread(order, extended, tools);
  if (!priced) {
    const nothingToFollow = subtotal === 0n && charges.some(({ taxedAsLines }) => taxedAsLines);
    const unknownLine = discounts.some(({ lines }) =>
      lines?.some((id) => !order.lines.some((line) => line.id === id)),
    );
    assert.ok(mustFail || mayFail || nothingToFollow || unknownLine, 'a good order was refused');
    note('a refusal');
    return;
  }
  assert.ok(!mustFail, 'a discount on some units took more than its line had');
  assert.deepEqual(
    priced.lines.map((line) => line.subtotal),
    extended.map((line) => line.subtotal),
  );

  const left = priced.lines.map(({ orderDiscount = 0n }, index) => open[index] - orderDiscount);
  const took = priced.discounts?.map(({ amount }) => amount) ?? [];
  assert.ok(
    ways.some((way) => isDeepStrictEqual(way, { took, left })),
    `the discounts fell as ${inspect({ took, left })}, not as one of ${inspect(ways)}`,
  );
  if (ways.length > 1) note('a tie in a discount');

  const lines = order.lines.map((line, index) => ({
    ...line,
    subtotal: extended[index].subtotal,
    price: extended[index].subtotal - open[index] + left[index],
  }));
  const named = discounts.filter(({ taxes }) => taxes);
  const namedSizes = named.map((discount) => sizeOf(discount, { start: sum(open) }, tools));
  const whatIsLeft = { start: subtotal, left: subtotal - sum(took) - sum(namedSizes) };
  const amounts = [
    ...charges.map((charge) => discounted(chargeOf(charge, whatIsLeft, tools), charge, tools)),
    ...namedSizes.map((size) => -size),
  ];
  assert.equal(priced.adjustments.length, amounts.length);
  if (charges.some(({ taxedAsLines }) => taxedAsLines)) {
    auditParts(order, priced, lines, amounts, price, note);
  } else {
    const adjustments = [...charges, ...named].map(({ taxes }, index) => ({ taxes, price: amounts[index] }));
    const reported = itemsOf(priced);
    checkTaxes(
      [...lines, ...adjustments].map((item, index) => ({ ...item, reported: reported[index] })),
      order,
      tools,
    );
  }

  const due = priced.gross - (priced.withheld ?? 0n) - tools.units(order.prepaid ?? '0');
  const payable = order.cashIncrement
    ? tools.round(whole(due), tools.units(order.cashIncrement))
    : due + tools.units(order.cashAdjustment ?? '0');
  assert.equal(priced.payable, payable, 'payable');
}
