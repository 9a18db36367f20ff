// Terms for where a message is, and for its flags.
import { gmailLabelsOf } from '../stores/mbox/fields.js';
import { meaningsOf } from '../stores/mbox/gmail-labels.js';
import type { Role } from '../stores/role-names.js';
import { folderNamesOf, rolesOf } from '../stores/roles.js';
import type { Flag } from '../stores/state.js';
import type { Test } from './candidate.js';
import { QueryError } from './query.js';
import { normalise } from './text.js';

/** Gmail writes the label `My work/2024` as `my-work-2024`. */
const labelKey = (label: string): string => normalise(label).replace(/[\s/]/g, '-');

function hasLabel(value: string): Test {
  if (value.includes('*')) throw new QueryError(`the label "${value}" must be written in full, with no star`);
  const wanted = labelKey(value);
  return ({ message, item, state: { labels, folder } }) => {
    const folders = message.get('X-Gmail-Labels') ? [] : [folder.join('/') || 'inbox', ...folderNamesOf(message, item)];
    // Nothing says whether a space in this field parts two keywords.
    const keywords =
      message
        .get('X-Keywords')
        ?.text.match(/^[^,"]*$/)?.[0]
        .split(' ') ?? [];
    return [...labels, ...folders, ...keywords].some((label) => labelKey(label) === wanted);
  };
}

export const hasFlag =
  (flag: Flag): Test =>
  ({ state }) =>
    state.flags.includes(flag);

export const isUnread: Test = ({ state }) => !state.flags.includes('seen');

/** Gmail's own labels work whatever the store calls them. Any other name is that of a label or a folder. */
export function isIn(value: string): Test {
  const name = value.toLowerCase();
  if (name === 'anywhere' || name === 'all') return () => true;
  const hasName = hasLabel(value);
  const isMeant = SYSTEM_LABELS.get(name);
  return (candidate) => hasName(candidate) || isMeant?.(candidate) === true;
}

const hasRole =
  (role: Role): Test =>
  ({ message, item }) =>
    rolesOf(message, item).has(role);

const isImportant: Test = ({ message }) => meaningsOf(gmailLabelsOf(message)).includes('important');

const SYSTEM_LABELS = new Map<string, Test>([
  ['inbox', hasRole('inbox')],
  ['sent', hasRole('sent')],
  ['drafts', hasRole('drafts')],
  ['draft', hasRole('drafts')],
  ['trash', hasRole('trash')],
  ['spam', hasRole('spam')],
  ['archive', hasRole('archive')],
  ['important', isImportant],
  ['starred', hasFlag('flagged')],
  ['unread', isUnread],
  ['read', hasFlag('seen')],
]);
