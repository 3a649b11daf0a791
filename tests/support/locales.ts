import { createRequire } from 'node:module';

const { availableLocales } = createRequire(import.meta.url)('cldr-core/availableLocales.json');

/** Every locale that this engine has data for. `Intl` cannot list them, so CLDR's list is put to it. */
export const LOCALES = [
  ...new Set(
    Intl.NumberFormat.supportedLocalesOf(availableLocales.full.filter((tag) => tag !== 'und')).map(
      (tag) => new Intl.NumberFormat(tag).resolvedOptions().locale,
    ),
  ),
];
