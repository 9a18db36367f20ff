import type { Dialect, Mailbox, Message } from '@imf/message';

export const ADDRESS_KEYS = ['from', 'to', 'cc', 'bcc'] as const;

export type AddressKey = (typeof ADDRESS_KEYS)[number];

/** `Undisclosed recipients:;` and its translations name nobody. */
const NOBODY = /recipient|undisclosed|empf[aä]nger|destinata|suppressed/i;

/** With those who have only a name, which is an empty group in mail from Outlook. Their address is `''`. */
export function peopleOf(message: Message<Dialect>, key: AddressKey): Mailbox[] {
  const known = message[key];
  if (key === 'from' || !message.getAll(key).some(({ value }) => value.includes(';'))) return known;
  const names = message
    .addresses(key)
    .flatMap((one) => (one.type === 'group' && !one.members.length && !NOBODY.test(one.name) ? one.name : []));
  return [
    ...known,
    ...names.map((name): Mailbox => ({ type: 'mailbox', name, address: '', local: '', domain: '', comments: [] })),
  ];
}
