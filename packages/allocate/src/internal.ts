// What the other packages of this workspace build on. It is not public, and may change in any release.
export { apportion } from './apportion.js';
export { selectFirst } from './select.js';
