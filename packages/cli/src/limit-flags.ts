// The `--max-*` flags. A command's help only points to `imf help limits`, which lists them.
import { DEFAULT_MAX_DIAGNOSTICS } from '@imf/lexer/internal';
import { DEFAULT_LIMITS } from '@imf/message/internal';
import { Option } from 'commander';
import { DEFAULT_ARCHIVE_RATIO } from './reading-flags.js';

/** Those of @imf/body, which takes too long to load for every command. */
const HTML_DEFAULTS = { maxHtmlSize: 33_554_432, maxHtmlNodes: 1_000_000 };

const MIB = 1 << 20;

export class LimitOption extends Option {
  constructor(flags: string, meaning: string, usual: number) {
    const inMebibytes = flags.endsWith('<bytes>') ? ` (${usual / MIB} MiB)` : '';
    super(flags, `${meaning} The default is ${usual}${inMebibytes}.`);
    this.hideHelp();
  }
}

export const limitOptions = (): LimitOption[] => [
  new LimitOption('--max-message-size <bytes>', 'The largest size of one message.', DEFAULT_LIMITS.maxMessageSize),
  new LimitOption(
    '--max-header-size <bytes>',
    'The largest size of the headers of a message, or of one of its parts. If you raise it, the next two limits grow with it.',
    DEFAULT_LIMITS.maxHeaderSize,
  ),
  new LimitOption(
    '--max-total-header-size <bytes>',
    'The largest size of the headers of a message and all its parts together.',
    DEFAULT_LIMITS.maxTotalHeaderSize,
  ),
  new LimitOption(
    '--max-header-tokens <count>',
    'How many words, punctuation marks and lines all the headers in a message may have.',
    DEFAULT_LIMITS.maxHeaderTokens,
  ),
  new LimitOption(
    '--max-depth <levels>',
    'How deeply parts and attached emails may be nested inside each other.',
    DEFAULT_LIMITS.maxDepth,
  ),
  new LimitOption(
    '--max-parts <count>',
    'How many parts, such as bodies and attachments, a message may have.',
    DEFAULT_LIMITS.maxParts,
  ),
  new LimitOption(
    '--max-archive-ratio <times>',
    'How many times its own size a .zip or .tgz may unpack to. This stops zip bombs.',
    DEFAULT_ARCHIVE_RATIO,
  ),
  new LimitOption(
    '--max-html-size <characters>',
    'How long an HTML body may be, if imf has to turn it into text.',
    HTML_DEFAULTS.maxHtmlSize,
  ),
  new LimitOption(
    '--max-html-nodes <count>',
    'How many elements, attributes, pieces of text and words of CSS such a body may have.',
    HTML_DEFAULTS.maxHtmlNodes,
  ),
  new LimitOption(
    '--max-diagnostics <count>',
    'How many problems are listed for each message. The rest are only counted.',
    DEFAULT_MAX_DIAGNOSTICS,
  ),
];
