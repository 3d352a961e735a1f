import { lookup } from 'node:dns';
import { request as http } from 'node:http';
import { request as https } from 'node:https';
import type { LookupFunction } from 'node:net';
import { VERSION } from '@haulplan/config';
import { isPlainlyPrivate, isPublicAddress, PRIVATE_TARGET } from '@haulplan/dispatch';

const ANSWER_SECONDS = 15;

/** Checks the very addresses that the socket will use, so a name cannot change its answer in between. */
export const lookUpPublic: LookupFunction = (hostname, options, callback) => {
  lookup(hostname, { ...options, all: true }, (error, addresses) => {
    if (error) callback(error, []);
    else if (!addresses.every(({ address }) => isPublicAddress(address)))
      callback(new Error(PRIVATE_TARGET), []);
    else if (options.all) callback(null, addresses);
    else callback(null, addresses[0].address, addresses[0].family);
  });
};

export interface Answer {
  status: number;
  retryAfter: string | undefined;
}

/** Posts JSON. It follows no redirect and reads no body. */
export function post(
  url: URL,
  headers: Record<string, string>,
  body: string,
  allowPrivate: boolean,
): Promise<Answer> {
  if (!allowPrivate && isPlainlyPrivate(url)) return Promise.reject(new Error(PRIVATE_TARGET));
  const signal = AbortSignal.timeout(ANSWER_SECONDS * 1000);
  const options = {
    method: 'POST',
    headers: { ...headers, 'content-type': 'application/json', 'user-agent': `Haulplan/${VERSION}` },
    agent: false,
    lookup: allowPrivate ? undefined : lookUpPublic,
    signal,
  };
  return new Promise((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)(url, options, (response) => {
      resolve({ status: response.statusCode ?? 0, retryAfter: response.headers['retry-after'] });
      response.destroy();
    })
      .on('error', (error) =>
        reject(signal.aborted ? new Error(`It did not answer within ${ANSWER_SECONDS} s.`) : error),
      )
      .on('close', () => reject(new Error('It closed the connection without an answer.')))
      .end(body);
  });
}
