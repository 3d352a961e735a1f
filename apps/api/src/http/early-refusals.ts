// Node and Fastify refuse some requests before any route sees them, each in a format of its own.
import { type IncomingMessage, maxHeaderSize, type ServerResponse } from 'node:http';
import type { Duplex } from 'node:stream';
import { BadRequestException, ServiceUnavailableException } from '@nestjs/common';
import type { FastifyInstance } from 'fastify';
import { PROBLEM_TYPE, problemOf } from './problems';

/** Closing a socket that has unread bytes resets it, and the client could lose the answer. */
const LINGER_MS = 2000;

type ParserError = Error & { code?: string; reason?: string };

function explain({ code, reason, message }: ParserError): [status: number, detail: string] {
  switch (code) {
    case 'HPE_HEADER_OVERFLOW':
      return [431, `The URL and the headers may have ${maxHeaderSize} bytes together.`];
    case 'HPE_CHUNK_EXTENSIONS_OVERFLOW':
      return [413, "The extensions of the body's chunks are too long."];
    case 'ERR_HTTP_REQUEST_TIMEOUT':
      return [408, 'The request did not arrive in time.'];
    default:
      return [400, `The request is not valid HTTP: ${reason ?? message}.`];
  }
}

function refuseUnparsed(error: ParserError, socket: Duplex & { _httpMessage?: ServerResponse | null }): void {
  // The parser fails again on whatever else arrives.
  if (socket.writableEnded) return;
  // An answer that has begun must not get another in its middle.
  if (!socket.writable || socket._httpMessage?.headersSent) {
    socket.destroy();
    return;
  }
  const problem = problemOf(...explain(error));
  const body = JSON.stringify(problem);
  const head = [
    `HTTP/1.1 ${problem.status} ${problem.title}`,
    `content-type: ${PROBLEM_TYPE}`,
    `content-length: ${Buffer.byteLength(body)}`,
    'connection: close',
  ];
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`);
  setTimeout(() => socket.destroy(), LINGER_MS).unref();
}

function refuseExpectation(_: IncomingMessage, response: ServerResponse): void {
  response.statusCode = 417;
  response.setHeader('content-type', PROBLEM_TYPE);
  response.end(JSON.stringify(problemOf(417, 'The Expect header can only be 100-continue.')));
}

/** Fastify's options that hand these refusals over to this file. */
export const EARLY_REFUSALS = {
  clientErrorHandler: refuseUnparsed,
  return503OnClosing: false,
  http: { requireHostHeader: false },
};

/** For a server that was made with EARLY_REFUSALS. */
export function refuseEarly(fastify: FastifyInstance): void {
  let isClosing = false;
  fastify.server.on('checkExpectation', refuseExpectation);
  fastify.addHook('preClose', (done) => {
    isClosing = true;
    done();
  });
  fastify.addHook('onRequest', ({ raw, headers }, _, done) => {
    if (isClosing) done(new ServiceUnavailableException('This server is stopping. Try again shortly.'));
    else if (raw.httpVersion === '1.1' && headers.host === undefined)
      done(new BadRequestException('The request is not valid HTTP: it has no Host header.'));
    else done();
  });
}
