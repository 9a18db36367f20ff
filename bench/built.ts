// The libraries as they are built. With `--portable` they load without Buffer, as in a browser.
const { Buffer } = globalThis;
if (process.argv.includes('--portable')) Reflect.deleteProperty(globalThis, 'Buffer');

export const imf: typeof import('../src/index.js') = await import(new URL('../dist/index.js', import.meta.url).href);

globalThis.Buffer = Buffer;

export const COMMAND = new URL('../packages/cli/dist/imf.cjs', import.meta.url);
