// Builds the playground into playground/dist, which any static server can host, and serves it on this machine.

import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { type BuildOptions, build, context, type Plugin } from 'esbuild';

/** A message's frame gets the style sheet as text, while the page imports it as CSS. */
const cssAsText: Plugin = {
  name: 'css-as-text',
  setup(build) {
    build.onLoad({ filter: /\.css$/ }, ({ path, with: { type } }) =>
      type === 'text' ? { contents: readFileSync(path), loader: 'text' } : undefined,
    );
  },
};

const OPTIONS: BuildOptions = {
  entryPoints: ['playground/main.ts', 'playground/index.html', 'playground/style.css'],
  loader: { '.eml': 'binary', '.html': 'copy' },
  plugins: [cssAsText],
  tsconfig: 'tsconfig.json',
  target: 'es2022',
  bundle: true,
  minify: true,
};

export async function buildPlayground(outdir: string): Promise<void> {
  await build({ ...OPTIONS, outdir });
}

export async function servePlayground(): Promise<{ url: string; stop(): Promise<void> }> {
  const builder = await context({ ...OPTIONS, outdir: 'playground/dist' });
  await builder.rebuild();
  const { port } = await builder.serve({ host: '127.0.0.1', servedir: 'playground/dist' });
  return { url: `http://127.0.0.1:${port}/`, stop: () => builder.dispose() };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(`The playground is at ${(await servePlayground()).url}`);
