import { composeMessage } from '@imf/message';

export const fileNames = ({ attachments }) => attachments.map(({ filename }) => filename);

/** The attachments of `SAMPLE` in outlook.ts. */
export const SAMPLE_FILE_NAMES = ['logo.gif', 'Long name.txt', 'Old.eml'];

export const withWinmail = (tnef, text = 'Hello there') =>
  composeMessage({ from: 'a@x', text, attachments: [{ filename: 'winmail.dat', content: tnef }] });
