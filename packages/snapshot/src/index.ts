export { toSnapshot } from './snapshot.js';
