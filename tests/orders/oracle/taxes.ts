// Checks each reported tax against its exact value. Which item takes a tied unit is left open, so an
// added tax is checked on the net and the earlier taxes as they were reported.
import assert from 'node:assert/strict';
import { abs } from '../../support/oracle.js';
import { groupBy, rateOf, sum } from '../support/figures.js';
import { near, over, parse, percentOf, plus, signOf, times, total, whole } from './fractions.js';

/** An item's taxes, each with its `exact` value and the one that was reported. */
function taxesOf({ taxes = [], price, reported }, order) {
  assert.equal(reported.taxes.length + (reported.withholdings?.length ?? 0), taxes.length, 'rows of an item');
  const found = [];
  for (const tax of taxes) {
    const row = reported[tax.withheld ? 'withholdings' : 'taxes'].find((one) => rateOf(one) === rateOf(tax));
    const under = tax.compound ? found.filter(({ kind }) => kind !== 'withheld') : [];
    const taxable = reported.net + sum(under, ({ got }) => got);
    assert.equal(row.taxable, taxable, `taxable of ${rateOf(tax)} on ${reported.id}`);
    const included = tax.included ?? order.pricesIncludeTax;
    found.push({
      rate: rateOf(tax),
      kind: tax.withheld ? 'withheld' : included ? 'included' : 'added',
      ofNet: percentOf(tax.percent, plus(whole(1n), total(under.map(({ ofNet }) => ofNet)))),
      exact: percentOf(tax.percent, whole(taxable)),
      got: row.tax,
      net: reported.net,
      price,
    });
  }
  const included = found.filter(({ kind }) => kind === 'included');
  const net = over(whole(price), plus(whole(1n), total(included.map(({ ofNet }) => ofNet))));
  for (const tax of included) tax.exact = times(net, tax.ofNet);
  assert.equal(reported.net, price - sum(included, ({ got }) => got), `net of ${reported.id}`);
  assert.ok(reported.net * price >= 0n && abs(reported.net) <= abs(price), `included tax of ${reported.id}`);
  return found;
}

function checkItem({ quantity = '1', price, reported }, taxes, { taxRounding }, step, { round, note }) {
  const count = parse(taxRounding === 'unit' && Number(quantity) !== 0 ? quantity : '1');
  let room = abs(price);
  for (const { exact, kind, got, rate } of taxes) {
    let expected = round(times(whole(round(over(exact, count), step)), count), step);
    if (kind === 'included') {
      if (abs(expected) > room) {
        note('the price cap on an item');
        expected = room * signOf(price);
      }
      room -= abs(expected);
    }
    assert.equal(got, expected, `${rate} on ${reported.id}`);
  }
}

function checkRate(name, shares, step, { round, note }) {
  const expected = round(total(shares.map(({ exact }) => exact)), step);
  const got = sum(shares, (share) => share.got);
  const isFull = ({ kind, net }) => kind === 'included' && net === 0n;
  if (got !== expected) {
    // A rate falls short only when none of its items on that side has room.
    const side = signOf(expected - got);
    const takers = shares.filter(({ price }) => signOf(price) === side);
    assert.ok(takers.length > 0 && takers.every(isFull), `${name} is ${got}, not ${expected}`);
    note('the price cap on a rate');
  }
  if (shares.some((share) => isFull(share) && share.price !== 0n)) return;
  for (const share of shares) {
    assert.ok(
      near(share.got, share.exact, step === 1n ? 1n : step + 1n),
      `a share of ${name} is ${share.got}`,
    );
  }
  if (step !== 1n) return;
  for (const side of [1n, -1n]) {
    checkRemainders(
      name,
      shares.filter(({ exact }) => signOf(exact[0]) === side),
      note,
    );
  }
}

/** Among shares of one sign, none that went down was nearer to going up than one that did. */
function checkRemainders(name, shares, note) {
  const excess = shares.map((share) => plus(whole(-share.got), share.exact));
  for (const down of excess.filter(([top]) => top > 0n)) {
    for (const up of excess.filter(([top]) => top < 0n)) {
      const [lead] = plus(plus(up, whole(1n)), times(down, whole(-1n)));
      assert.ok(lead >= 0n, `${name} is not shared by largest remainder`);
      if (lead === 0n) note('a tie in a tax');
    }
  }
}

/** Each item has its `price` after all discounts, its `taxes`, its `quantity` and what was `reported`. */
export function checkTaxes(items, order, tools) {
  const step = order.taxIncrement ? tools.units(order.taxIncrement) : 1n;
  const taxes = items.map((item) => taxesOf(item, order));
  if ((order.taxRounding ?? 'document') !== 'document') {
    for (const [index, item] of items.entries()) checkItem(item, taxes[index], order, step, tools);
    return;
  }
  for (const [name, shares] of groupBy(taxes.flat(), ({ kind, rate }) => `${kind} ${rate}`)) {
    checkRate(name, shares, step, tools);
  }
}
