import { defineConfig } from 'vitepress';
import { anchorOf, BASE, pathInSite, SECTIONS, titleOf } from '../contents.js';

const itemOf = (path) => ({
  text: path === 'README.md' ? 'Get started' : titleOf(path),
  link: `/${pathInSite(path).replace(/(index)?\.md$/, '')}`,
});

export default defineConfig({
  title: 'imf',
  description: 'Read, check and write email in TypeScript',
  base: BASE,
  srcDir: 'pages',
  outDir: 'dist',
  cacheDir: 'node_modules/.cache',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: { anchor: { slugify: anchorOf }, attrs: { disable: true } },
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/', activeMatch: '^/(?!reference/)' },
      { text: 'Reference', link: '/reference/', activeMatch: '^/reference/' },
      // It is no page of VitePress, whose router must not handle it.
      { text: 'Playground', link: '/playground/', target: '_self' },
    ],
    sidebar: [
      ...Object.entries(SECTIONS).map(([text, paths]) => ({ text, items: paths.map(itemOf) })),
      { text: 'Reference of all types', link: '/reference/' },
    ],
    outline: [2, 3],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        // The reference repeats the manual's names, and would bury its explanations.
        _render: (source, env, markdown) =>
          env.relativePath.startsWith('reference/') ? '' : markdown.render(source, env),
        miniSearch: {
          options: {
            // VitePress copies this function's source to the browser, so it can use nothing from outside itself.
            processTerm(term) {
              const word = term.toLowerCase();
              if (/^(a|an|the|of|in|is|it|do|does|i|my|how|can|with|and|or|for|on)$/.test(word)) return null;
              const american = word.replace(/is(?=e|ing)/, 'iz').replace(/our(?=s?$)/, 'or');
              return american.length > 4 ? american.replace(/(ing|ed|es|e|(?<!s)s)$/, '') : american;
            },
          },
          searchOptions: {
            boostDocument: (id) =>
              /diagnostics|dialects|accuracy|performance|architecture|CONTRIBUTING/.test(id) ? 0.3 : 1,
          },
        },
      },
    },
  },
});
