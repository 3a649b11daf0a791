import { fileURLToPath } from 'node:url';
import { slug } from 'github-slugger';
import { defineConfig, type DefaultTheme, type MarkdownRenderer } from 'vitepress';
import { docs, sections, type Page } from '../contents.js';
import { writeLlmsText } from '../llms.js';

const path = (from: string): string => fileURLToPath(new URL(from, import.meta.url));

function sidebarItem({ file, title, children }: Page): DefaultTheme.SidebarItem {
  const item = { text: title, link: `/${file.replace(/index\.md$/, '')}` };
  return children.length ? { ...item, collapsed: true, items: children.map(sidebarItem) } : item;
}

/** A block marked `ts playground` becomes the editor. Anywhere but on the site, it is an ordinary example. */
function playgroundBlocks(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push('playground', ({ tokens }) => {
    for (const token of tokens) {
      if (token.type !== 'fence' || token.info !== 'ts playground') continue;
      token.type = 'html_block';
      token.content = `<Playground example="${markdown.utils.escapeHtml(token.content)}" />`;
    }
  });
}

export default defineConfig({
  title: 'exactmoney',
  description: 'Money for TypeScript that is never silently wrong',
  lang: 'en-GB',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  srcDir: docs,
  outDir: path('../dist'),
  cacheDir: path('../.cache'),
  markdown: {
    // The anchors of GitHub, so that one link serves the site and the repository.
    anchor: { slugify: (heading) => slug(heading) },
    // It would take a brace in the prose for a list of HTML attributes.
    attrs: { disable: true },
    config: playgroundBlocks,
  },
  themeConfig: {
    search: { provider: 'local' },
    nav: [
      { text: 'Getting started', link: '/getting-started' },
      { text: 'Playground', link: '/playground' },
      { text: 'API', link: '/api/README' },
    ],
    sidebar: sections.map(({ title, pages }) => ({ text: title, items: pages.map(sidebarItem) })),
  },
  vite: {
    resolve: {
      alias: [
        { find: /^exactmoney$/, replacement: path('../../dist/esm/index.js') },
        { find: /^exactmoney\/(.+)$/, replacement: `${path('../../dist/esm')}/$1.js` },
        // The pages lie outside this folder, so they do not find its packages by themselves.
        { find: /^vue$/, replacement: path('../node_modules/vue/dist/vue.runtime.esm-bundler.js') },
        {
          find: /^vue\/server-renderer$/,
          replacement: path('../node_modules/vue/server-renderer/index.mjs'),
        },
      ],
    },
    build: { target: 'es2022', chunkSizeWarningLimit: 1500 },
  },
  buildEnd: ({ outDir }) => writeLlmsText(outDir),
});
