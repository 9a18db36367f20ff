import { limitOptions } from '../limit-flags.js';
import type { Topic } from './topic.js';

export const LIMITS: Topic = {
  title: 'Limits',
  blocks: [
    'Limits stop a damaged or hostile file from using up your memory or time. If a message is over a limit, imf names the flag that raises it, and goes on with the next message. Every command that takes --search also takes these flags. Each needs a whole number.',
    { entries: limitOptions().map(({ flags, description }) => ({ term: flags, text: description })) },
    'For example, this reads messages of up to 1 GB:',
    { examples: ['list huge.mbox --max-message-size 1000000000'] },
  ],
};
