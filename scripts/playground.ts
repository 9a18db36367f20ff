// Builds the playground into playground/dist, which any static server can host, and serves it on this machine.
import { fileURLToPath } from 'node:url';
import { context } from 'esbuild';

export async function servePlayground(): Promise<{ url: string; stop(): Promise<void> }> {
  const builder = await context({
    entryPoints: ['playground/main.ts', 'playground/index.html', 'playground/style.css'],
    loader: { '.eml': 'binary', '.html': 'copy' },
    tsconfig: 'tsconfig.json',
    target: 'es2022',
    bundle: true,
    minify: true,
    outdir: 'playground/dist',
  });
  await builder.rebuild();
  const { port } = await builder.serve({ host: '127.0.0.1', servedir: 'playground/dist' });
  return { url: `http://127.0.0.1:${port}/`, stop: () => builder.dispose() };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  console.log(`The playground is at ${(await servePlayground()).url}`);
