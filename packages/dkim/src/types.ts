/** The words of RFC 8601 §2.7.1. */
export type DkimVerdict = 'pass' | 'fail' | 'neutral' | 'policy' | 'temperror' | 'permerror';

export interface DkimResult {
  result: DkimVerdict;
  /** Why, in a sentence for people. */
  reason: string;
  /** The signer, in lower case. Like the next two, it is `''` if the signature lacks it. */
  domain: string;
  selector: string;
  algorithm: string;
  /** The names, in lower case, of the message's fields of which every one is signed. */
  signedFields: string[];
  /** How many bytes at the end of the canonical body an `l=` leaves unsigned. Anyone may have added them. */
  unsignedBodyBytes: number;
  /** Whether it passes with a key that is not for testing, the header is well formed with one From field, and the signer is that field's domain or a parent of it. */
  matchesFrom: boolean;
  /** The key says `t=y`: the domain is trying DKIM out, and asks that its mail be treated as unsigned. */
  testing: boolean;
}

/** As `resolveTxt` of node:dns/promises. An error whose `code` is ENOTFOUND or ENODATA says that there is no record. */
export type ResolveTxt = (name: string) => Promise<readonly (readonly string[])[]>;

/** Ends the check of one signature. */
export class Verdict extends Error {
  readonly result: DkimVerdict;

  constructor(result: DkimVerdict, reason: string) {
    super(reason);
    this.result = result;
  }
}

export function refuse(reason: string): never {
  throw new Verdict('permerror', reason);
}
