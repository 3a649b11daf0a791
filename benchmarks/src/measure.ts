// Takes one set of timings, in a process of its own, and prints it as JSON.
import { argv } from 'node:process';

const [kind, only = '', warming] = argv.slice(2);

const figures =
  kind === 'alone'
    ? (await import('./headline.js')).measureAlone(new RegExp(only))
    : kind === 'growth'
      ? (await import('./growth.js')).measureGrowth()
      : kind === 'columns'
        ? await (await import('./columns.js')).measureColumns(new RegExp(only))
        : (await import('./speed.js')).measureSpeed(new RegExp(only), warming === 'all');
console.log(JSON.stringify(figures));
