import { noFloatFactor } from './rules/no-float-factor.js';
import { noOperators } from './rules/no-operators.js';
import { noRawAmount } from './rules/no-raw-amount.js';
import type { Rule } from './shared/rule.js';

type RuleName = 'no-operators' | 'no-raw-amount' | 'no-float-factor';

interface Plugin {
  meta: { name: string; version: string };
  rules: Record<RuleName, Rule>;
  configs: {
    recommended: {
      name: string;
      plugins: { exactmoney: Omit<Plugin, 'configs'> };
      rules: Record<`exactmoney/${RuleName}`, 'error'>;
    };
  };
}

/**
 * The plugin's name and version, by which ESLint knows when its cache is out of date.
 *
 * @example
 * meta.name; // 'exactmoney'
 */
export const meta: Plugin['meta'] = { name: 'exactmoney', version: '0.2.0' };

/**
 * The rules, by name. Each needs type information from typescript-eslint's parser.
 *
 * @example
 * Object.keys(rules); // ['no-operators', 'no-raw-amount', 'no-float-factor']
 */
export const rules: Plugin['rules'] = {
  'no-operators': noOperators,
  'no-raw-amount': noRawAmount,
  'no-float-factor': noFloatFactor,
};

/**
 * `recommended` is a flat config that registers the plugin and makes each rule an error.
 *
 * @example
 * configs.recommended.rules['exactmoney/no-operators']; // 'error'
 */
export const configs: Plugin['configs'] = {
  recommended: {
    name: 'exactmoney/recommended',
    plugins: {
      // The same object as a user may register, since ESLint refuses two plugins of one name.
      get exactmoney() {
        return plugin;
      },
    },
    rules: {
      'exactmoney/no-operators': 'error',
      'exactmoney/no-raw-amount': 'error',
      'exactmoney/no-float-factor': 'error',
    },
  },
};

/**
 * The plugin, for the flat config of ESLint 9 and later.
 *
 * @example
 * import exactmoney from 'exactmoney/eslint';
 * exactmoney.configs.recommended.name; // 'exactmoney/recommended'
 */
const plugin: Plugin = { meta, rules, configs };

export default plugin;
