import { expect, test } from 'vitest';
import { defineToken } from './index.js';

const usdc = {
  chainId: 1,
  address: '0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48',
  symbol: 'USDC',
  decimals: 6,
};

test.each([
  [{ name: 'USD Coin', exponent: 2 }, 'USDC@1/0xa0b86991c6218b36c1d19d4a2e9eb0ce3606eb48'],
  [{ chainId: '10', address: 'native' }, 'USDC@10/native'],
  [{ chainId: 'solana', address: 'EPjFWdd5Aufq' }, 'USDC@solana/EPjFWdd5Aufq'],
  [{ chainId: 'osmosis-1', address: 'ibc/498A07' }, 'USDC@osmosis-1/ibc/498A07'],
  [{ chainId: 'sui', address: '0xDBA3::usdc::USDC' }, 'USDC@sui/0xDBA3::usdc::USDC'],
])('%j has the code %s', (fields, code) => {
  const token = defineToken({ ...usdc, ...fields });
  expect(token).toStrictEqual({ code, base: 10, exponent: 6 });
  expect(Object.isFrozen(token)).toBe(true);
});

test.each(
  Object.entries({
    chainId: ['', 'a@b', 'a/b', 1.5, -1, NaN],
    address: ['', 'a@b', 7],
    symbol: ['', 7],
    decimals: ['6', -1, 1.5, NaN],
  }).flatMap(([name, values]) => [undefined, null, {}, ...values].map((value) => [name, value])),
)('%s cannot be %j', (name, value) => {
  expect(() => defineToken({ ...usdc, [name]: value })).toThrow(
    expect.objectContaining({
      code: 'INVALID_ARGUMENT',
      message: expect.stringContaining(`${name as string} must be`),
    }),
  );
});
