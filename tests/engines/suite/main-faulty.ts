// The run with two planted faults, both of which the check must name.
import { answers } from './answers.js';
import type { Entry } from './library.js';
import { modules } from './modules.js';

// The calculators agree on this one, so only the digest can show it.
const split: Entry['split'] = (...given) => modules.split(...given).reverse();
const problems: string[] = [];
const sections = answers(
  {
    ...modules,
    split,
    bigint: { ...modules.bigint, split },
    bigjs: { ...modules.bigjs!, split, add: modules.subtract },
  },
  (text) => void problems.push(text),
);

console.log(JSON.stringify({ sections, locales: 0, problems }));
