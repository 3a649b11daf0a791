import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** Writes out each block of docs/guides/frameworks.md whose first line names a file, such as `// page.tsx`. */
export function writeRecipes(folder: string): void {
  const guide = readFileSync('../../docs/guides/frameworks.md', 'utf8');
  for (const [, name = '', code = ''] of guide.matchAll(/^```(?:tsx|js)\n\/\/ (\S+)\n(.*?)^```/gms)) {
    const path = join(folder, name);
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, code);
  }
}
