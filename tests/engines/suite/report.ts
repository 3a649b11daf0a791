import { answers, type Tally } from './answers.js';
import type { Library } from './library.js';
import { checkText } from './text.js';

/** What an engine sends back. */
export interface Report {
  readonly sections: Record<string, Tally>;
  readonly locales: number;
  /** The first few of each check. */
  readonly problems: string[];
}

export function report(library: Library): Report {
  const problems = library.float.checkEngine().map((fault) => `checkEngine: ${JSON.stringify(fault)}`);
  function collect<Result>(check: (library: Library, problem: (text: string) => void) => Result): Result {
    let found = 0;
    const result = check(library, (text) => {
      if (++found <= 20) problems.push(text.slice(0, 400));
    });
    if (found > 20) problems.push(`and ${found - 20} more`);
    return result;
  }
  return { sections: collect(answers), locales: collect(checkText), problems };
}
