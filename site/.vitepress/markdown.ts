// What the site makes of pages that are plain Markdown anywhere else.
import type { MarkdownRenderer } from 'vitepress';

type Token = ReturnType<MarkdownRenderer['parse']>[number];

function toHtml(token: Token, html: string): void {
  Object.assign(token, { type: 'html_block', content: html, children: null });
}

export function siteBlocks(markdown: MarkdownRenderer): void {
  const example = ({ content }: Token) => `example="${markdown.utils.escapeHtml(content)}"`;

  // The title, summary and example that open the contents become the top of the home page.
  markdown.core.ruler.after('inline', 'home', ({ tokens, env, inlineMode }) => {
    if (inlineMode || (env as { relativePath?: string }).relativePath !== 'index.md') return;
    const fence = tokens.find(({ type }) => type === 'fence');
    if (tokens[0]?.tag !== 'h1' || !fence) throw new Error('index.md must open with a title and an example.');
    tokens.splice(0, 2);
    toHtml(tokens[0], '<Home><template #summary>');
    toHtml(fence, `</template><Playground ${example(fence)} /></Home>`);
  });

  markdown.core.ruler.push('playground', ({ tokens }) => {
    for (const token of tokens) {
      if (token.type === 'fence' && token.info === 'ts playground') {
        toHtml(token, `<Playground full ${example(token)} />`);
      }
    }
  });
}
