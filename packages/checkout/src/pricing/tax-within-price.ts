// Included taxes are rounded one by one, so together they can pass a very small price. This mends that.
import { addRatios, type Engine, type Ratio } from '@exactmoney/core/internal';
import {
  compareRatios,
  shareOut,
  signed,
  signOf,
  smaller,
  times,
  totalOf,
  upTo,
} from '../shared/arithmetic.js';
import { compareText } from '../shared/text.js';
import { compareAssessments, include, type Assessment, type Place } from './assessment.js';

/** How far the included taxes are below the size of the price. It is negative where they pass it. */
function roomIn<T>(engine: Engine<T>, assessment: Assessment<T>): T {
  return signed(engine, assessment.net, signOf(engine, assessment.item.price));
}

/** Moves one rate's tax from the items that it overfills to those with room. All have prices of one sign. */
function moveExcess<T>(engine: Engine<T>, places: readonly Place<T>[], sign: number): void {
  const { calculator, zero, one } = engine;
  const sizeAt = (place: Place<T>): T => signed(engine, place.tax, sign);
  const add = (place: Place<T>, units: T): void => include(engine, place, signed(engine, units, sign));
  const shortfall = (place: Place<T>): Ratio<T> => {
    const { price, taxSet } = place.assessment.item;
    const exact = times(engine, signed(engine, price, sign), taxSet.partsOfPrice[place.slot]!);
    return addRatios(engine, exact, { numerator: signed(engine, sizeAt(place), -1), denominator: one });
  };
  const sorted = places
    .map((place) => ({ place, room: roomIn(engine, place.assessment), shortfall: shortfall(place) }))
    .sort(
      (a, b) =>
        compareRatios(engine, b.shortfall, a.shortfall) ||
        compareAssessments(engine, a.place.assessment, b.place.assessment),
    );
  const takers = sorted.filter(({ room }) => signOf(engine, room) > 0);
  const rooms = takers.map(({ room }) => room);

  const space = totalOf(engine, rooms);
  let moved = zero;
  for (const { place, room } of sorted) {
    const excess = upTo(
      engine,
      signed(engine, room, -1),
      smaller(engine, sizeAt(place), calculator.subtract(space, moved)),
    );
    add(place, signed(engine, excess, -1));
    moved = calculator.add(moved, excess);
  }
  // A few units go one each to the items that rounding cut most.
  const count = Number(calculator.toDigits(moved));
  const shares =
    count > takers.length ? shareOut(engine, moved, rooms) : takers.map((_, at) => (at < count ? one : zero));
  takers.forEach(({ place }, at) => add(place, shares[at]!));
}

/**
 * Keeps the included taxes within each price. `placesByRate` has the items among which a rate's tax may move:
 * none, unless it is rounded by document. What cannot move comes off the last-listed taxes.
 */
export function keepWithinPrices<T>(
  engine: Engine<T>,
  assessments: readonly Assessment<T>[],
  placesByRate: readonly (readonly Place<T>[])[],
): void {
  const overfull = (assessment: Assessment<T>): boolean => signOf(engine, roomIn(engine, assessment)) < 0;
  if (!assessments.some(overfull)) return;
  const keyOfRate = ([place]: readonly Place<T>[]): string => place?.name.key ?? '';
  for (const places of [...placesByRate].sort((a, b) => compareText(keyOfRate(b), keyOfRate(a)))) {
    for (const sign of [1, -1]) {
      const alike = places.filter(({ assessment }) => signOf(engine, assessment.item.price) === sign);
      if (alike.some(({ assessment }) => overfull(assessment))) moveExcess(engine, alike, sign);
    }
  }
  for (const assessment of assessments.filter(overfull)) {
    for (const place of [...assessment.rows].reverse())
      include(engine, place, upTo(engine, assessment.net, signed(engine, place.tax, -1)));
  }
}
