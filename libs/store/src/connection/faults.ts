import { codeOf, oneLineOf, PassingError, SetupError } from '@haulplan/config';
import { isUnavailable } from '../database';
import type { Address } from './address';

/** Ten for queries, one to listen, and nine for the queue. */
export const MOST_CONNECTIONS = 20;

/** PgBouncer gives every refusal the code of a protocol violation, so only its words tell them apart. */
const POOLER_REFUSAL = '08P01';
const POOLER_PASSING = /has been failing|cannot connect|shutting down|server conn crashed|timeout/i;
const NO_ROOM = /too many (clients|connections)|connection slots|no more connections|Query read timeout/i;
const NO_ROUTE = /^(EHOSTUNREACH|ENETUNREACH)$/;

/** What to do, by a pattern for the error's code and message. The first that fits counts. */
const ADVICE: [RegExp, (variable: string) => string][] = [
  [
    /^CERT_HAS_EXPIRED/,
    (variable) =>
      `Renew the server's certificate. To encrypt without checking it, put sslmode=require&uselibpqcompat=true in ${variable}.`,
  ],
  [
    /^ERR_TLS_CERT_ALTNAME_INVALID/,
    (variable) =>
      `Use a host name that the certificate has. To check only who signed it, put sslmode=verify-ca&uselibpqcompat=true in ${variable}.`,
  ],
  [
    /^(\w*SELF_SIGNED_CERT\w*|UNABLE_TO_\w+|CERT_\w+) /,
    (variable) =>
      `Unlike psql, Haulplan checks the certificate in every sslmode. Add sslrootcert=FILE to ${variable}, with the file of the authority that signed it. To encrypt without the check, as psql does, put sslmode=require&uselibpqcompat=true.`,
  ],
  [/does not support SSL/, (variable) => `Turn on ssl in the server, or put sslmode=disable in ${variable}.`],
  [
    /no encryption|SSL required/,
    (variable) =>
      `If the server asks for TLS, put sslmode=verify-full in ${variable}. If not, check pg_hba.conf.`,
  ],
  [
    /^(ENOENT|EACCES|EISDIR) .*(open|read)/,
    (variable) => `Check the certificate files that ${variable} names.`,
  ],
  [
    /^28...|authentication failed|password must be a string|no such user/,
    (variable) =>
      `Check the user and the password in ${variable}, and percent-encode any @, /, # or ? in them.`,
  ],
  [/^3D000|no such database/, (variable) => `Create that database, or correct its name in ${variable}.`],
  [/statement pooling mode/, () => 'Set the pooler to transaction mode or session mode.'],
  [
    /unsupported startup parameter/,
    (variable) => `The pooler does not pass it on. Take it out of ${variable}, and set it with ALTER ROLE.`,
  ],
  [
    /^42501/,
    (variable) => `Grant that to the role in ${variable}, or use the role that owns Haulplan's tables.`,
  ],
];

function mayPass(error: unknown): boolean {
  if (codeOf(error) === POOLER_REFUSAL) return POOLER_PASSING.test(oneLineOf(error));
  // A socket that is not there yet is ENOENT too.
  return (
    isUnavailable(error) ||
    NO_ROUTE.test(String(codeOf(error))) ||
    /^connect ENOENT|timeout expired/.test(oneLineOf(error))
  );
}

/** Turns whatever the driver threw into one line that says what to do. */
export function explained(error: unknown, { variable }: Address): SetupError {
  if (error instanceof SetupError) return error;
  const cause = oneLineOf(error);
  if (NO_ROOM.test(cause))
    return new PassingError(
      `PostgreSQL has no room for Haulplan's connections (${cause}). Raise the limit of the server, the role or the pooler to ${MOST_CONNECTIONS} for each Haulplan process.`,
    );
  if (mayPass(error))
    return new PassingError(
      `PostgreSQL cannot be reached (${cause}). Check that it runs, and check ${variable}.`,
    );
  const advice = ADVICE.find(([pattern]) => pattern.test(`${String(codeOf(error))} ${cause}`))?.[1];
  return new SetupError(
    `PostgreSQL cannot be used (${cause}). ${advice?.(variable) ?? `Check ${variable}.`}`,
  );
}
