export * from './drizzle/columns.js';
