import { once } from 'node:events';
import { connect } from 'node:net';
import { ADMIN_KEY, useHaulplan } from './support/haulplan';
import { eventually } from './support/wait';

const { api, context } = useHaulplan();

const head = (line, ...headers) =>
  [line, 'Host: haulplan', `Authorization: Bearer ${ADMIN_KEY}`, ...headers, '', ''].join('\r\n');
const GET = 'GET /v1/me HTTP/1.1';
const CHUNKED = head(
  'POST /v1/depots HTTP/1.1',
  'Content-Type: application/json',
  'Transfer-Encoding: chunked',
);
const CLOSE = 'Connection: close';

const open = () => connect(Number(new URL(api.url).port), '127.0.0.1');

async function answerTo(text, socket = open()) {
  socket.write(text);
  const [heading, body] = Buffer.concat(await socket.toArray())
    .toString()
    .split('\r\n\r\n');
  return {
    status: Number(heading.split(' ')[1]),
    type: /^content-type: ([^;\r]*)/im.exec(heading)?.[1],
    body: JSON.parse(body),
  };
}

const problem = (status, cause) => ({
  status,
  type: 'application/problem+json',
  body: { type: 'about:blank', title: expect.any(String), status, detail: expect.stringMatching(cause) },
});

test.each([
  ['a long header', head(GET, `Cookie: ${'x'.repeat(20_000)}`), 431, /16384 bytes/],
  ['a header of megabytes', head(GET, `Cookie: ${'x'.repeat(4e6)}`), 431, /16384 bytes/],
  ['a long URL', head(`GET /v1/depots/${'x'.repeat(20_000)} HTTP/1.1`), 431, /URL/],
  ['no HTTP at all', 'hello\r\n\r\n', 400, /method/i],
  ['a space in a header name', head(GET, 'My Header: 1'), 400, /header/i],
  ['two lengths', head(GET, 'Content-Length: 1', 'Content-Length: 2'), 400, /Content-Length/],
  ['a broken chunk', `${CHUNKED}zz\r\n`, 400, /chunk size/],
  ['long chunk extensions', `${CHUNKED}1;${'x'.repeat(20_000)}\r\n`, 413, /extensions/],
  ['no Host', `${GET}\r\n${CLOSE}\r\n\r\n`, 400, /Host/],
  ['an unknown expectation', head(GET, 'Expect: miracles', CLOSE), 417, /Expect/],
  ['a broken escape in the path', head('GET /v1/depots/%zz HTTP/1.1', CLOSE), 400, /%zz/],
])('a request with %s gets a problem document', async (_, text, status, cause) => {
  expect(await answerTo(text)).toEqual(problem(status, cause));
});

test('HTTP/1.0 needs no Host', async () => {
  expect(await answerTo('GET /health/live HTTP/1.0\r\n\r\n')).toMatchObject({ status: 200 });
});

test('a request that arrives while the server stops gets a problem document', async () => {
  const socket = open();
  await once(socket, 'connect');
  socket.write('GET ');
  await api.get('/v1/me');
  context.server.signal('SIGTERM');
  await eventually(() =>
    api.get('/health/live').then(
      () => false,
      () => true,
    ),
  );
  expect(await answerTo(head('/v1/me HTTP/1.1'), socket)).toEqual(problem(503, /stopping/));
});
