import { library } from '../../scripts/build/tsup.js';

export default library({ mailparser: 'src/mailparser/index.ts', 'postal-mime': 'src/postal-mime/index.ts' });
