import { library } from '../../scripts/build/tsup.js';

export default library({
  index: 'src/index.ts',
  stream: 'src/stream/index.ts',
  mbox: 'src/mbox/index.ts',
  internal: 'src/internal.ts',
});
