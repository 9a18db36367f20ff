// `npm start -- ARGS`: the command, run from the folder that the user is in.
process.chdir(process.env.INIT_CWD ?? '.');
await import(new URL('../packages/cli/dist/imf.cjs', import.meta.url).href);
