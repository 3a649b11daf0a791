// Runs a plain script in QuickJS: node quickjs.js FILE
import { readFileSync } from 'node:fs';
import { getQuickJS } from 'quickjs-emscripten';

const script = readFileSync(process.argv[2] ?? '', 'utf8');
const quickjs = await getQuickJS();
console.log(quickjs.evalCode(`var logged, console = { log(text) { logged = text; } };\n${script}\n;logged`));
