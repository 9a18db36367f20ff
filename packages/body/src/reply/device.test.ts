// The texts and their right values are model-labelled.
import { expect, test } from 'vitest';
import { splitReply } from '../index.js';

test.each([
  'Sent from my Pixel 8',
  'Sent from my work phone.',
  'Sent from my Fairphone 5',
  'Sent from my Oppo A54',
  'Sent from my iPhone so please excuse typos',
  'Sent from my phone - apologies for brevity',
  'Sent from my Verizon, Samsung Galaxy smartphone',
  'Sent from my BlackBerry 10 smartphone on the Rogers network.',
  'Sent via the Samsung Galaxy S21 5G, an AT&T 5G smartphone',
  'Sent with Proton Mail secure email.',
  'Sent from Mail for Windows',
  'Envoyé à partir d’Outlook pour Android',
  'Enviado desde mi dispositivo móvil',
  'Von meinem Samsung Galaxy Smartphone gesendet.',
  'Diese Nachricht wurde von meinem Android-Gerät mit K-9 Mail gesendet.',
  'Отправлено с iPhone',
  '发自我的华为手机',
  'iPhoneから送信',
])('a line that only names a device is a signature: %s', (signature) => {
  expect(splitReply(`Yes.\n\n${signature}`)).toEqual({ reply: 'Yes.', signature, quoted: '' });
});

test.each([
  'Sent from my warehouse this morning, tracking follows',
  'Sent from my Berlin office',
  'Sent from my savings account',
  'Sent from my warehouse, phone Ann',
  'Sent from my phone yesterday',
  'Sent from my iPhone, did you get the photos?',
  'Sent from my iPad. The contract is signed.',
  'Sent by mail on Monday',
  'Sent via Royal Mail',
  'Sent by airmail',
  'Sent via email to Bob',
  'Sent with the phone and two chargers',
  'Envoyé de mon entrepôt ce matin',
  'Enviado desde mi oficina ayer',
  'Mit der Mail habe ich die Rechnung gesendet.',
  '倉庫から送信',
])('a sentence about sending stays in the reply: %s', (line) => {
  expect(splitReply(`Yes.\n\n${line}`).reply).toBe(`Yes.\n\n${line}`);
});
