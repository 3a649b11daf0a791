import { TOKEN_CODE } from '@exactmoney/core/internal';

/**
 * What stands for a currency that Intl does not know: its code, or a token's ticker. A ticker is a stranger's text,
 * so it loses what cannot be seen, and one that could pass for a number or a sign gets brackets: `000`, `000 ETH`, `$`.
 */
export function labelOf(code: string): string {
  const ticker = TOKEN_CODE.exec(code)?.[1]!.replace(/[\p{Cc}\p{Cf}]/gu, '');
  return ticker === undefined ? code : /^\P{L}*(\p{N}\s|$)/u.test(ticker) ? `[${ticker}]` : ticker;
}
