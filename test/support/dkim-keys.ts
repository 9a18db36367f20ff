import { generateKeyPairSync } from 'node:crypto';

/** A private key and its record, for RSA in PKCS#1 and for Ed25519. */
export function createDkimKeys(): [privateKey: string, record: string][] {
  const rsa = generateKeyPairSync('rsa', { modulusLength: 2048 });
  const ed25519 = generateKeyPairSync('ed25519');
  const bare = ed25519.publicKey.export({ type: 'spki', format: 'der' }).subarray(-32);
  return [
    [
      String(rsa.privateKey.export({ type: 'pkcs1', format: 'pem' })),
      `p=${rsa.publicKey.export({ type: 'pkcs1', format: 'der' }).toString('base64')}`,
    ],
    [String(ed25519.privateKey.export({ type: 'pkcs8', format: 'pem' })), `k=ed25519; p=${bare.toString('base64')}`],
  ];
}
