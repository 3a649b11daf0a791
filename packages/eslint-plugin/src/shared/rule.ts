import type { Context, Node, SourceCode } from './host.js';
import { Types } from './types.js';

/** A rule, as ESLint takes it. */
export interface Rule {
  meta: {
    type: 'problem';
    docs: { description: string };
    hasSuggestions: true;
    schema: [];
    messages: Record<string, string>;
  };
  create(context: unknown): Record<string, (node: unknown) => void>;
}

export type Visitors = Record<string, (node: Node) => void>;

const SET_UP =
  "exactmoney's rules need type information, and this file has none. In the ESLint config, set " +
  "languageOptions.parser to typescript-eslint's parser and languageOptions.parserOptions.projectService to " +
  'true, or leave this file out of the rules with `files`.';

/** The files that one of the rules has told what to set up. */
const told = /* @__PURE__ */ new WeakSet<SourceCode>();

/** A rule that needs types. Where a file has none, the first such rule says so, and the others keep quiet. */
export function typedRule(
  description: string,
  messages: Record<string, string>,
  visitors: (context: Context, types: Types) => Visitors,
): Rule {
  return {
    meta: {
      type: 'problem',
      docs: { description },
      hasSuggestions: true,
      schema: [],
      messages: { ...messages, use: 'Use {{name}}().', setUp: SET_UP },
    },
    create(given) {
      const context = given as Context;
      const services = context.sourceCode.parserServices;
      if (services?.program) {
        return visitors(context, new Types(services.program, services)) as ReturnType<Rule['create']>;
      }
      if (told.has(context.sourceCode)) return {};
      told.add(context.sourceCode);
      return { Program: () => context.report({ loc: { line: 1, column: 0 }, messageId: 'setUp' }) };
    },
  };
}
