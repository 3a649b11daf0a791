export { display, type DisplayOptions } from './show/display.js';
