/** The result of checking a signature, as RFC 8601 §2.7.1 names it. */
export type DkimVerdict = 'pass' | 'fail' | 'neutral' | 'policy' | 'temperror' | 'permerror';

export interface DkimResult {
  result: DkimVerdict;
  /** Why, in a sentence for people. */
  reason: string;
  /** The signer, in lower case. Like the next two, it is `''` if the signature lacks it. */
  domain: string;
  selector: string;
  algorithm: string;
  /** The names of the signed headers, in lower case. A repeated header is listed only if every copy is signed. */
  signedFields: string[];
  /** How many bytes at the end of the canonical body an `l=` leaves unsigned. Anyone may have added them. */
  unsignedBodyBytes: number;
  /** Whether the signature vouches for From. It must pass with a key that is not for testing, the headers must be well formed with one From, and the signer must be the domain of From or a parent of it. */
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
