// Finds the members of an archive that belong with another: the target of a link, and a message's neighbours.
import { posix } from 'node:path';
import { levelsOf } from '../../input/walk/tree.js';
import { keywordLettersOf } from '../maildir/names.js';
import type { Member } from './member.js';

/** As on Linux. */
const MAX_LINKS = 40;

const keyOf = (name: string): string => levelsOf(name).join('/');

/** Apple Mail keeps the bodies of `Messages/12.partial.emlx` in `Attachments/12/`, or in `Messages/12.2.emlxpart`. */
const DETACHED_BODY = /^(.*\/)?Attachments\/(\d+)\/[^/]+\/[^/]+$/s;
const OLD_DETACHED_BODY = /^(.*\/)?(\d+)\.[\d.]+\.emlxpart$/s;
const APPLE_MESSAGE = /^(.*\/)?(\d+)(?:\.partial)?\.emlx$/s;

/** The path of the message that a member belongs to, without its extension. */
function ownerOf(key: string): string | undefined {
  const [, directory = '', id] = OLD_DETACHED_BODY.exec(key) ?? [];
  if (id) return directory + id;
  const [, above = '', folderId] = DETACHED_BODY.exec(key) ?? [];
  return folderId && `${above}Messages/${folderId}`;
}

export class MemberIndex {
  readonly #byName = new Map<string, Member>();
  /** A hard link names the latest member of that name before it. */
  readonly #hardTargets = new Map<Member, Member | undefined>();
  readonly #bodies = new Map<string, Member[]>();

  constructor(members: Member[]) {
    for (const member of members) {
      const key = keyOf(member.name);
      if (member.link?.kind === 'hard') this.#hardTargets.set(member, this.#byName.get(keyOf(member.link.target)));
      this.#byName.set(key, member);
      const owner = ownerOf(key);
      if (!owner) continue;
      if (!this.#bodies.has(owner)) this.#bodies.set(owner, []);
      this.#bodies.get(owner)?.push(member);
    }
  }

  /** The member that holds the content, or `undefined` for a link to a folder or out of the archive. */
  resolve(start: Member): Member | undefined {
    let member: Member | undefined = start;
    for (let count = 0; member?.link && count < MAX_LINKS; count++) member = this.#follow(member, member.link);
    return member?.link ? undefined : member;
  }

  neighboursOf({ name }: Member): Member[] {
    const key = keyOf(name);
    const [, directory = '', id] = APPLE_MESSAGE.exec(key) ?? [];
    if (id) return this.#bodies.get(directory + id) ?? [];
    const keywords = keywordLettersOf(key) ? this.#byName.get(posix.join(key, '../../dovecot-keywords')) : undefined;
    return keywords ? [keywords] : [];
  }

  #follow(member: Member, { kind, target }: NonNullable<Member['link']>): Member | undefined {
    if (kind === 'hard') return this.#hardTargets.get(member);
    return posix.isAbsolute(target) ? undefined : this.#byName.get(posix.join(keyOf(member.name), '..', target));
  }
}
