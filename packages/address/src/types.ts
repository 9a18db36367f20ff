export interface Mailbox {
  type: 'mailbox';
  /** The display name, else the comment beside the address, else `''`. Decoded. */
  name: string;
  /** Canonical: no comments, folds or route, and quoted only if needed. `''` if there is only a name. */
  address: string;
  /** The local part, unquoted. */
  local: string;
  /** `''` if the address has none, as in `root`, which is invalid. */
  domain: string;
  comments: readonly string[];
  /** The name of the group that it is a member of. */
  group?: string;
  /** In `rfc733`, a chain of hosts, from the mailbox's own to the top of the network. */
  hosts?: string[];
}

export interface Group {
  type: 'group';
  name: string;
  members: Mailbox[];
}

export type Address = Mailbox | Group;

/** A group of 1977, which may hold any address, groups too. */
export interface ArpanetGroup {
  type: 'group';
  name: string;
  members: ArpanetAddress[];
}

/** A recipient with no email address, such as a name or a street address. */
export interface TextAddress {
  type: 'text';
  text: string;
}

/** `:File:`, `:Include:`, `:Postal:` or the like. It is represented, and never fetched. */
export interface SpecialAddress {
  type: 'special';
  /** In lower case: `file`, `include`, `postal` or an extension. */
  keyword: string;
  /** For `file` and `include` these are alternates, each with the path as `local` and the host as `domain`. */
  targets: ArpanetAddress[];
}

/** An address in the `rfc724` and `rfc733` dialects. */
export type ArpanetAddress = Mailbox | ArpanetGroup | TextAddress | SpecialAddress;

/** The kinds of address that a dialect can return. */
export type AddressIn<D> = D extends 'rfc724' | 'rfc733' ? ArpanetAddress : Address;
