// Terms for where a message is, and for its flags.

import { meaningsOf } from '../mail/gmail-labels.js';
import type { Role } from '../mail/role-names.js';
import { folderNamesOf } from '../mail/roles.js';
import type { Flag } from '../mail/state.js';
import { gmailLabelsOf } from '../mail/state-fields.js';
import type { Candidate, Test } from './candidate.js';
import { QueryError } from './query.js';
import { normalise } from './text.js';

/** Gmail writes the label `My work/2024` as `my-work-2024`. */
export const labelKey = (label: string): string => normalise(label).replace(/[\s/]/g, '-');

function labelKeysOf({ message, place, state: { labels, folder } }: Candidate): string[] {
  const folders = message.get('X-Gmail-Labels') ? [] : [folder.join('/') || 'inbox', ...folderNamesOf(message, place)];
  // Nothing says whether a space in this field parts two keywords.
  const keywords =
    message
      .get('X-Keywords')
      ?.text.match(/^[^,"]*$/)?.[0]
      .split(' ') ?? [];
  return [...labels, ...folders, ...keywords].map(labelKey);
}

function hasLabel(value: string): Test {
  if (value.includes('*')) throw new QueryError(`the label "${value}" must be written in full, with no star`);
  const wanted = labelKey(value);
  return (candidate) => labelKeysOf(candidate).includes(wanted);
}

export const isEverywhere = (value: string): boolean => /^(anywhere|all)$/.test(value.toLowerCase());

/** The `labelKey` of each value for which `isIn` is true of it. */
export function placeKeysOf(candidate: Candidate): string[] {
  return [...labelKeysOf(candidate), ...[...SYSTEM_LABELS].flatMap(([name, test]) => (test(candidate) ? name : []))];
}

export const hasFlag =
  (flag: Flag): Test =>
  ({ state }) =>
    state.flags.includes(flag);

export const isUnread: Test = ({ state }) => !state.flags.includes('seen');

/** Gmail's own labels work whatever the store calls them. Any other name is that of a label or a folder. */
export function isIn(value: string): Test {
  if (isEverywhere(value)) return () => true;
  const hasName = hasLabel(value);
  const isMeant = SYSTEM_LABELS.get(value.toLowerCase());
  return (candidate) => hasName(candidate) || isMeant?.(candidate) === true;
}

const hasRole =
  (role: Role): Test =>
  ({ roles }) =>
    roles.has(role);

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
