import { DamagedFileError, readMsg, unpackTnef } from '@imf/outlook';
import type { Opener } from '@imf/pages/mail/contents';

export const opener: Opener = {
  options: () => ({}),
  unpackTnef: (message) => unpackTnef(message),
  readMsg({ content }) {
    try {
      return readMsg(content);
    } catch (error) {
      if (error instanceof DamagedFileError) return undefined;
      throw error;
    }
  },
};
