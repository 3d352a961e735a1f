// Reading a large file is only part of its cost: checking its rows and storing them hold up the event loop too.
// So the whole request is passed to the bulk thread, and this one only copies bytes.
import { type IncomingMessage, request as httpRequest } from 'node:http';
import type { Store } from '@haulplan/store';
import { ServiceUnavailableException } from '@nestjs/common';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { MOST_BODY_BYTES } from '../http/json-body';
import { REQUEST_ID } from '../http/server';
import type { BulkThread } from './bulk-thread';
import { hasBulkyBody } from './bulky';
import { ByteBudget } from './byte-budget';

/** What an export counts as, and a body that does not say how long it is. */
const ASSUMED_BYTES = MOST_BODY_BYTES / 8;

function answerFrom(thread: BulkThread, request: FastifyRequest, reply: FastifyReply) {
  const { expect, ...given } = request.headers;
  const headers = { ...given, connection: 'keep-alive', [REQUEST_ID]: request.id };
  const socket = thread.connect();
  const passed = httpRequest({
    method: request.method,
    path: request.url,
    headers,
    createConnection: () => socket,
  });
  reply.raw.once('close', () => {
    socket.destroy();
    // A refusal can come before the body has been read.
    request.raw.unpipe(passed).resume();
  });
  request.raw.pipe(passed);
  return new Promise<IncomingMessage>((resolve, reject) => {
    passed.once('response', resolve).on('error', (cause) => {
      const message = 'This request was lost: the database is down, or memory ran out. Try again shortly.';
      reject(new ServiceUnavailableException(message, { cause }));
    });
  });
}

export function forwardBulkyRequests(fastify: FastifyInstance, thread: BulkThread, store: Store): void {
  const budget = new ByteBudget(MOST_BODY_BYTES);
  fastify.addHook('preClose', (done) => {
    thread.beginClosing();
    done();
  });
  fastify.addHook('onClose', () => thread.stop());
  fastify.addHook('preParsing', async (request, reply) => {
    const { role = 'anyone', hasBulkyAnswer } = request.routeOptions.config;
    const length = Number(request.headers['content-length'] ?? 0);
    // A body that says it is too long is refused unread.
    if (role === 'anyone' || length > MOST_BODY_BYTES) return;
    if (!hasBulkyBody(request) && !(await hasBulkyAnswer?.(request, store))) return;

    const giveBack = await budget.take(length || ASSUMED_BYTES);
    if (reply.raw.destroyed) {
      giveBack();
      return void reply.hijack();
    }
    reply.raw.once('close', giveBack);
    const answer = await answerFrom(thread, request, reply);
    const { connection, 'keep-alive': _, 'transfer-encoding': __, ...headers } = answer.headers;
    await reply
      .code(answer.statusCode ?? 500)
      .headers(connection === 'close' ? { ...headers, connection } : headers)
      .send(answer);
    void reply.hijack();
  });
}
