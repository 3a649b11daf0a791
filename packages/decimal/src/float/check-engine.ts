/** Passes a number through memory, so that the sum is done here and now rather than by a minifier. */
function stored(value: number): number {
  return Float64Array.of(value)[0]!;
}

const PROBES: Readonly<Record<string, () => boolean>> = {
  // An x87 unit rounds to 64 bits first, which makes a tie of this sum and then rounds it up.
  'double rounding': () => stored(9007199254740994) + stored(0.99999) === 9007199254740994,
  'ties to even': () =>
    stored(9007199254740992) + stored(1) === 9007199254740992 &&
    stored(9007199254740994) + stored(1) === 9007199254740996,
  subnormals: () => {
    const leastNormal = stored(2.2250738585072014e-308);
    return (leastNormal / 4) * 4 === leastNormal && stored(5e-324) > 0 && stored(5e-324) / 2 === 0;
  },
  'shortest printing': () =>
    [
      '0.1',
      '0.30000000000000004',
      '1.005',
      '5e-324',
      '1e+23',
      '9007199254740991',
      '1.7976931348623157e+308',
    ].every((text) => stored(Number(text)).toString() === text),
  // The first is just above a tie, in the 20 digits that IEEE 754 requires a reader to heed.
  'correct reading': () =>
    Number('9007199254740993.0001') === 9007199254740994 && Number('9007199254740993') === 9007199254740992,
  BigInt: () => {
    const word = BigInt('18446744073709551615');
    const square = word * word;
    return (
      square.toString() === '340282366920938463426481119284349108225' &&
      (-square - BigInt(1)) / word === -word &&
      (-square - BigInt(1)) % word === BigInt(-1) &&
      Number(BigInt('9007199254740995')) === 9007199254740996
    );
  },
};

/**
 * Probes the engine, and names the behaviours of IEEE 754 numbers and BigInt that it gets wrong:
 * `double rounding`, `ties to even`, `subnormals`, `shortest printing`, `correct reading`, `BigInt`.
 *
 * @example
 * checkEngine(); // []
 */
export function checkEngine(): string[] {
  return Object.keys(PROBES).filter((name) => {
    try {
      return !PROBES[name]!();
    } catch {
      return true;
    }
  });
}
