// An answer may hold a new API key or a webhook's secret. It is stored encrypted under the caller's own API key,
// of which the database has only a hash, so only a repeat of the request can open it.
import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from 'node:crypto';

const CIPHER = 'aes-256-gcm';
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

const cipherKeyOf = (apiKey: string, nonce: Uint8Array) =>
  Buffer.from(hkdfSync('sha256', apiKey, nonce, 'haulplan answer', 32));

export function seal(answer: object, apiKey: string): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv(CIPHER, cipherKeyOf(apiKey, nonce), nonce);
  const text = Buffer.concat([cipher.update(JSON.stringify(answer)), cipher.final()]);
  return Buffer.concat([nonce, text, cipher.getAuthTag()]);
}

/** Null if it was sealed under another API key. */
export function unseal(sealed: Uint8Array, apiKey: string): object | null {
  const nonce = sealed.subarray(0, NONCE_BYTES);
  const decipher = createDecipheriv(CIPHER, cipherKeyOf(apiKey, nonce), nonce);
  decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
  try {
    const text = Buffer.concat([decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
    return JSON.parse(text.toString()) as object;
  } catch {
    return null;
  }
}
