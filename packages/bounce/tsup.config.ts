import { library } from '../../scripts/build/tsup.js';

export default library({ index: 'src/index.ts' });
