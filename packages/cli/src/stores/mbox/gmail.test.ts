import { readGmailState } from '@imf/pages/mail/gmail';
import { expect, test } from 'vitest';

test.each([
  ['Snoozed,Opened,Club', 'Club'],
  ['Scheduled,Club', 'Club'],
  ['Archiviert,Zurückgestellt,Verein', 'Verein'],
  ['Archiviert,Geöffnet,Muted,Verein', 'Verein'],
  ['Archivados,Silenciado,Club', 'Club'],
  ['アーカイブ済み,スヌーズ中,部活', '部活'],
  ['Archived,Muted', 'Archive'],
  ['Archived,Opened,Geplant', 'Geplant'],
])('a state is no folder: %s is in %s', (labels, folder) => {
  expect(readGmailState(labels.split(',')).folder).toEqual([folder]);
});
