export interface Result {
  /** The line of the expression. A log, or an error that ends the program, has none. */
  line?: number;
  text: string;
  failed?: boolean;
}

export const MOST_RESULTS = 500;
const LONGEST_TEXT = 20_000;

/** An example can post any message in place of its results, so nothing about one is taken on trust. */
export function readResults(message: unknown): Result[] {
  if (!Array.isArray(message)) return [{ text: 'The example ended without results.', failed: true }];
  return message.slice(0, MOST_RESULTS + 1).map((result: Partial<Result> | null) => {
    const text = typeof result?.text === 'string' ? result.text : '';
    return {
      line: typeof result?.line === 'number' ? result.line : 0,
      text: text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text,
      failed: result?.failed === true,
    };
  });
}
