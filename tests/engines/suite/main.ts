// The script that every engine runs. Each host captures what it logs.
import { modules } from './modules.js';
import { report } from './report.js';

console.log(JSON.stringify(report(modules)));
