// By name, because the build needs the list to give `require` the plugin itself.
export { configs, default, meta, rules } from '@exactmoney/eslint-plugin';
