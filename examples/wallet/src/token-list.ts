import { defineToken } from 'exactmoney/currencies';
import { getNodeValue, type Node } from 'jsonc-parser';
import { keyOf, MOST_DECIMALS, readCode } from './assets';
import { InputError } from './input-error';
import type { Json, Warn } from './json-file';
import type { Contracts } from './wallet';

/**
 * Adds the tokens of `{ tokens: [...] }`, or of a bare array. Lists rename tickers, and a renamed token would be
 * another currency, so a contract keeps its first definition. One bad entry does not spoil a list.
 */
export function addTokenList(contracts: Contracts, json: Json, list: Node, warn: Warn): void {
  const tokens = list.type === 'object' ? new Map(json.entries(list)).get('tokens') : list;
  if (tokens?.type !== 'array')
    throw new InputError(`${json.place(list)}: a token list is an array, or has one as "tokens"`);

  for (const node of tokens.children ?? []) {
    try {
      const entry = { ...getNodeValue(node) };
      if (typeof entry.decimals === 'string' && /^\d+$/.test(entry.decimals))
        entry.decimals = Number(entry.decimals);
      const token = defineToken(entry);
      if (token.exponent > MOST_DECIMALS) throw new InputError(`decimals must be at most ${MOST_DECIMALS}.`);
      const key = readCode(keyOf(token));
      const first = contracts.get(key);
      if (!first) contracts.set(key, token);
      else if (first.exponent !== token.exponent)
        warn(
          `${json.place(node)}: ${key} keeps its first ${first.exponent} decimals, not ${token.exponent}.`,
        );
    } catch (error) {
      warn(`${json.place(node)}: this token is left out: ${(error as Error).message}`);
    }
  }
}
