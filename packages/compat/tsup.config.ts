import { library } from '../../scripts/tsup.js';

export default library({ mailparser: 'src/mailparser/index.ts', 'postal-mime': 'src/postal-mime/index.ts' });
