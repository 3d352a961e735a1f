import { SetupError } from '@haulplan/config';

export interface DatabaseUrls {
  url: string;
  /** Given only if `url` leads to a transaction pooler. */
  directUrl?: string;
}

export interface Address {
  /** As the driver takes it. */
  url: string;
  /** Where the user set it, for messages. */
  variable: string;
}

const LONGEST_NAME_BYTES = 63;

// `new URL` refuses the URLs that leave out the host.
const parametersOf = (url: string) => new URLSearchParams(/\?([^#]*)/.exec(url)?.[1]);

/** The driver reads these modes as verify-full, prints a long warning, and will stop checking in its next major. */
const withCheckKept = (url: string) =>
  parametersOf(url).get('uselibpqcompat') === 'true'
    ? url
    : url.replace(/([?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/g, '$1verify-full');

export const addressOf = ({ url }: DatabaseUrls): Address => ({
  url: withCheckKept(url),
  variable: 'DATABASE_URL',
});

/** For work that needs a session of its own: locks, listening, and settings. */
export const directAddressOf = (urls: DatabaseUrls): Address =>
  urls.directUrl === undefined
    ? addressOf(urls)
    : { url: withCheckKept(urls.directUrl), variable: 'DATABASE_DIRECT_URL' };

/** Prisma's `?schema=`, which the driver ignores. */
export function schemaNamedIn({ url, directUrl = url }: DatabaseUrls): string | undefined {
  const names = new Set([url, directUrl].flatMap((each) => parametersOf(each).getAll('schema')));
  names.delete('');
  if (names.size > 1)
    throw new SetupError(`The database's URLs name the schemas ${[...names].join(' and ')}. Name only one.`);
  const name = [...names].at(0);
  if (name !== undefined && (Buffer.byteLength(name) > LONGEST_NAME_BYTES || /["\0]/.test(name)))
    throw new SetupError(
      `The schema in DATABASE_URL must have no quotes, and at most ${LONGEST_NAME_BYTES} bytes.`,
    );
  return name;
}
