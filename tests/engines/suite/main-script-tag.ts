// The run on the global of dist/exactmoney.min.js. No part of the library is bundled with it.
import type { Library } from './library.js';
import { report } from './report.js';

declare const exactmoney: Library;
/** Set by the page: the names that loading the library added to `window`. */
declare const addedGlobals: string[];

const result = report(exactmoney);
if (addedGlobals.join() !== 'exactmoney')
  result.problems.push(`it defines the globals ${addedGlobals.join()}`);
console.log(JSON.stringify(result));
