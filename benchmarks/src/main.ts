import { measureGrowth } from './growth.js';

console.table(
  measureGrowth().map(({ name, size, times: [small, large] }) => ({
    name,
    size,
    µs: Math.round(small! / 1000),
    'ten times as large': (large! / small!).toFixed(1),
  })),
);
