/** A token's code: its ticker, `@`, its chain, `/` and its address. The ticker is the first group. */
export const TOKEN_CODE: RegExp = /^(.+)@[^@/]+\/[^@]+$/s;
