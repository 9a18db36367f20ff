// The bytes in hex were made by Python's codecs, so that no expected value comes from our own tables.
import { expect, test } from 'vitest';
import { withBody } from '../../../../test/support/charsets.js';
import { folderWith, imf, jsonLines } from '../../../../test/support/command.js';

const SAMPLES = [
  ['cp1252', 'Le café est prêt à 9h', '4c6520636166e920657374207072ea7420e0203968'],
  ['cp1252', 'Grüße', '4772fcdf65'],
  ['cp1252', '£5', 'a335'],
  ['cp1252', 'It’s “fine” – ok', '49749273209366696e65942096206f6b'],
  ['cp1252', 'Søren Kierkegård', '53f872656e204b6965726b6567e57264'],
  ['cp1252', '¿Qué tal, señor?', 'bf5175e92074616c2c207365f16f723f'],
  ['cp1252', 'Þórður Guðmundsson', 'def372f07572204775f06d756e6473736f6e'],
  ['cp1252', 'São João, ação', '53e36f204a6fe36f2c2061e7e36f'],
  ['cp1252', 'è così', 'e820636f73ec'],
  ['cp1252', 'Copyright © 2002 ®', '436f7079726967687420a9203230303220ae'],
  ['cp1252', 'Hyvää päivää', '487976e4e42070e46976e4e4'],
  ['cp1252', 'm² ½ price', '6db220bd207072696365'],
  ['cp1252', '«Été»', 'abc974e9bb'],
  ['cp1251', 'Добрый день, высылаем счёт', 'c4eee1f0fbe920e4e5edfc2c20e2fbf1fbebe0e5ec20f1f7b8f2'],
  ['koi8_r', 'Добрый день, высылаем счёт', 'e4cfc2d2d9ca20c4c5ced82c20d7d9d3d9ccc1c5cd20d3dea3d4'],
  ['cp866', 'Добрый день, высылаем счёт', '84aea1e0eba920a4a5adec2c20a2ebe1ebaba0a5ac20e1e7f1e2'],
  ['gbk', '会议通知', 'bbe1d2e9cda8d6aa'],
  ['big5', '請查收附件中的季度報告', 'bdd0ac64a6acaafea5f3a4a4aabaa975abd7b3f8a769'],
  ['shift_jis', '会議の件です', '89ef8b6382cc8c8f82c582b7'],
  ['euc_jp', '会議の件です。よろしく', 'b2f1b5c4a4ceb7efa4c7a4b9a1a3a4e8a4eda4b7a4af'],
  ['euc_kr', '회의 안내입니다', 'c8b8c0c720bec8b3bbc0d4b4cfb4d9'],
  ['cp1253', 'Καλημέρα, σας στέλνω το αρχείο', 'cae1ebe7ecddf1e12c20f3e1f220f3f4ddebedf920f4ef20e1f1f7e5dfef'],
  ['cp1255', 'שלום, מצורף הקובץ', 'f9ece5ed2c20eef6e5f8f320e4f7e5e1f5'],
  ['cp1256', 'مرحبا، الملف مرفق', 'e3d1cdc8c7a120c7e1e3e1dd20e3d1ddde'],
  ['cp874', 'สวัสดีครับ ส่งไฟล์ให้แล้ว', 'cac7d1cab4d5a4c3d1ba20cae8a7e4bfc5ece3cbe9e1c5e9c7'],
  [
    'cp1254',
    'Merhaba, dosyayı ekte gönderiyorum. Teşekkürler',
    '4d6572686162612c20646f73796179fd20656b74652067f66e64657269796f72756d2e205465fe656b6bfc726c6572',
  ],
  [
    'cp1250',
    'Dzień dobry, przesyłam fakturę za październik.',
    '447a6965f120646f6272792c2070727a657379b3616d2066616b747572ea207a612070619f647a6965726e696b2e',
  ],
  [
    'cp1250',
    'Dobrý den, posílám přílohu, děkuji.',
    '446f6272fd2064656e2c20706f73ed6ce16d2070f8ed6c6f68752c2064ec6b756a692e',
  ],
];

test('the command guesses a charset that nothing declares, and leaves Western text alone', () => {
  const files = SAMPLES.map(([, , hex], index) => [`${index}.eml`, withBody('From: a@x', Buffer.from(hex, 'hex'))]);
  const { out } = imf(['parse', '.', '--fields', 'text'], { cwd: folderWith(Object.fromEntries(files)) });
  expect(jsonLines(out).map(({ text }) => text)).toEqual(SAMPLES.map(([, text]) => text));
});

test('--charset takes the place of the guess', () => {
  const input = withBody('From: a@x', Buffer.from('e4', 'hex'));
  expect(imf(['show', '--charset', 'koi8-r'], { input }).out).toContain('Д');
});
