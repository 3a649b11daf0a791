// Brings every package.json into line with list.js.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../repository.js';
import { manifests } from './manifests.js';

for (const [file, text] of manifests()) writeFileSync(join(root, file), text);
