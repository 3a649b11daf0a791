const SCOPES = {
  keyword: ['keyword', 'storage'],
  string: ['string'],
  constant: ['constant', 'entity.name.type', 'entity.name.tag', 'support.type'],
  function: ['entity.name.function', 'keyword.operator'],
  comment: ['comment'],
};

/** Highlights with the variables of theme/colours.css, which the editor shares and the dark mode changes. */
export const codeTheme = {
  name: 'exactmoney',
  fg: 'var(--vp-c-text-1)',
  bg: 'var(--vp-code-block-bg)',
  settings: Object.entries(SCOPES).map(([name, scope]) => ({
    scope,
    settings: { foreground: `var(--code-${name})` },
  })),
};
