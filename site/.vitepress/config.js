import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitepress';
import { read, ROOT } from '../prepare/places.js';

/** A link to a page, under that page's own title. */
const itemOf = path => ({ text: read(path).match(/^# (.*)/m)[1], link: `/${path}` });
const group = (text, folder, names) => ({
  text,
  items: names.map(name => itemOf(`${folder}/${name}.md`)),
});

const reference = readdirSync(join(ROOT, 'docs/reference')).map(name => name.replace(/\.md$/, ''));

/** VitePress 1.6 follows a scroll on a timer, which throws if the reader has left the page by then. */
const guardOutline = {
  name: 'guard-outline',
  transform(code, id) {
    if (!id.includes('theme-default/composables/outline.js')) return null;
    return code.replace('function setActiveLink() {', '$& if (!marker.value) return;');
  },
};

export default defineConfig({
  title: 'millrace',
  description: 'Lazy pipelines and composable collectors for TypeScript',
  srcDir: '.pages',
  outDir: 'dist',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  // The results are comments, and the default themes make those too faint to read.
  markdown: { theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' } },
  vite: {
    plugins: [guardOutline],
    // TypeScript and the editor are large, but only the playground loads them.
    build: { chunkSizeWarningLimit: 1000 },
  },
  themeConfig: {
    search: { provider: 'local' },
    outline: [2, 3],
    nav: [
      { text: 'Guide', link: '/docs/guide/getting-started' },
      { text: 'Cookbook', link: '/docs/cookbook' },
      { text: 'Reference', link: '/docs/reference/README' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: [
      group('Guide', 'docs/guide', [
        'getting-started',
        'pipelines',
        'predicates',
        'collectors',
        'sorting',
        'joins',
        'reports',
        'real-rows',
        'fp-ts',
        'your-own-steps',
        'async-and-files',
        'testing',
      ]),
      group('More', 'docs', [
        'cookbook',
        'parallel',
        'debugging',
        'troubleshooting',
        'from-javascript',
        'from-java',
        'from-sql',
        'contract',
        'limits',
        'performance',
      ]),
      group('Reference', 'docs/reference', reference),
    ],
  },
});
