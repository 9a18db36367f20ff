import { library } from '../../scripts/tsup.js';

export default library({ index: 'src/index.ts', mbox: 'src/mbox/index.ts', internal: 'src/internal.ts' });
