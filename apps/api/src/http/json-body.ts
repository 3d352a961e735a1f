import { messageOf } from '@haulplan/config';
import { BadRequestException } from '@nestjs/common';
import { checkJsonLimits } from './json-limits';

/** Room for a 200 × 50,000 matrix with every cost written to 17 digits. */
export const MOST_BODY_BYTES = 256 * 2 ** 20;

/** Drops a byte-order mark, and refuses other encodings rather than garble ids. */
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** A key such as `__proto__` is harmless here: no DTO has such a field, so it is refused as unknown. */
export function parseJsonBody(body: Buffer): unknown {
  if (body.length === 0) return undefined;
  checkJsonLimits(body);
  try {
    return JSON.parse(utf8.decode(body));
  } catch (error) {
    throw new BadRequestException(`The body is not valid JSON in UTF-8: ${messageOf(error)}.`);
  }
}
