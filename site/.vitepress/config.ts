import { fileURLToPath } from 'node:url';
import { slug } from 'github-slugger';
import { defineConfig, type DefaultTheme } from 'vitepress';
import { docs, read, sections, type Page } from '../contents.js';
import { writeLlmsText } from '../llms.js';
import { codeTheme } from './code-theme.js';
import { siteBlocks } from './markdown.js';

const path = (from: string): string => fileURLToPath(new URL(from, import.meta.url));

const mark = `data:image/svg+xml,${encodeURIComponent(read('images/mark.svg'))}`;

function sidebarItem({ file, title, children }: Page): DefaultTheme.SidebarItem {
  const item = { text: title, link: `/${file.replace(/index\.md$/, '')}` };
  return children.length ? { ...item, collapsed: true, items: children.map(sidebarItem) } : item;
}

export default defineConfig({
  title: 'exactmoney',
  description: 'Money for TypeScript that is never silently wrong',
  lang: 'en-GB',
  head: [['link', { rel: 'icon', type: 'image/svg+xml', href: mark }]],
  srcDir: docs,
  outDir: path('../dist'),
  cacheDir: path('../.cache'),
  markdown: {
    // The anchors of GitHub, so that one link serves the site and the repository.
    anchor: { slugify: (heading) => slug(heading) },
    // It would take a brace in the prose for a list of HTML attributes.
    attrs: { disable: true },
    theme: codeTheme,
    config: siteBlocks,
  },
  transformPageData(page) {
    if (page.relativePath === 'index.md') Object.assign(page.frontmatter, { layout: 'home' });
    if (page.relativePath === 'playground.md') Object.assign(page.frontmatter, { aside: false });
    if (page.relativePath.startsWith('api/')) Object.assign(page.frontmatter, { outline: [2, 3] });
  },
  themeConfig: {
    logo: { src: mark, alt: '' },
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
