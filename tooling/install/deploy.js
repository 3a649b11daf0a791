// Copies each app with only the files that @vercel/nft finds for it, as Vercel and Netlify deploy one.
// In the apps' folder: node deploy.js DESTINATION APP…   Each goes to DESTINATION/APP/.
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { nodeFileTrace } from '@vercel/nft';

const [destination = '', ...apps] = process.argv.slice(2);
const cache = {};
for (const app of apps) {
  const { fileList } = await nodeFileTrace([app], { cache });
  for (const file of fileList) cpSync(file, join(destination, app, file));
}
