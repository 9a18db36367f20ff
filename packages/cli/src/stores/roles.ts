import type { Dialect, Message } from '@imf/message';
import type { Role } from '@imf/pages/mail/role-names';
import { rolesAt } from '@imf/pages/mail/roles';
import type { Item } from './item.js';
import { mailPlaceOf } from './read-state.js';

export const rolesOf = (message: Message<Dialect>, item: Item): Set<Role> => rolesAt(message, mailPlaceOf(item));
