// `npm run build`. With `--command` it builds only what the command needs, and with `--install` nothing.
import { build, install, TARGETS } from './build/workspace.mjs';

const [mode] = process.argv.slice(2);

// pnpm runs `prepare` in the middle of its own install. Only npm, installing from git, needs it.
const isInPnpmInstall = mode === '--prepare' && process.env.npm_config_user_agent?.startsWith('pnpm');
// The root is a package of the workspace, so `turbo run build` by hand runs its `build` script too, which is this one.
const isInTurbo = process.env.TURBO_HASH !== undefined;

try {
  if (mode === '--install') install();
  else if (!isInPnpmInstall && !isInTurbo) build(mode === '--command' ? TARGETS.command : TARGETS.everything);
} catch (error) {
  console.error(/** @type {Error} */ (error).message);
  process.exit(2);
}
