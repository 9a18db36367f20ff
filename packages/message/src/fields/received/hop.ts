import type { DateTime } from '@imf/datetime';

/** One hop (RFC 5321 §4.4). Every value is what the host claimed: nothing is verified. */
export interface Received {
  from?: string;
  /** The name that the client gave for itself in HELO or EHLO, if the server recorded it separately from `from`. */
  helo?: string;
  /** The address that the connection came from. */
  ip?: string;
  by?: string;
  via?: string;
  with?: string;
  id?: string;
  /** Without angle brackets. */
  for?: string;
  date?: DateTime;
}
