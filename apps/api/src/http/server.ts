import { randomUUID } from 'node:crypto';
import { createRequire } from 'node:module';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import type * as Fastify from 'fastify';
import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Logger } from 'pino';
import { acceptUploads } from '../files/uploads';
import { EARLY_REFUSALS, refuseEarly } from './early-refusals';
import { MOST_BODY_BYTES, parseJsonBody } from './json-body';
import { sendProblem } from './problems';

/** Nest pins its own Fastify, which an install may keep apart from ours, and which takes only its own class. */
const { LogController } = createRequire(require.resolve('@nestjs/platform-fastify'))(
  'fastify',
) as typeof Fastify;

/** Longer than any id, even with every character percent-encoded, so that ids get a reasoned refusal. */
const LONGEST_PATH_PART = 16_384;

function logAnswer(
  { log, method, url, caller }: FastifyRequest,
  { statusCode, elapsedTime }: FastifyReply,
  done: () => void,
): void {
  log[url.startsWith('/health/') ? 'debug' : 'info'](
    { method, url, key: caller?.name, status: statusCode, ms: Math.round(elapsedTime) },
    'request',
  );
  done();
}

export const REQUEST_ID = 'x-request-id';

/** With `requestIdHeader`, a request keeps the id that it came with. */
export function createServer(log: Logger, requestIdHeader: string | false = false): FastifyAdapter {
  const adapter = new FastifyAdapter({
    ...EARLY_REFUSALS,
    loggerInstance: log,
    logController: new LogController({ disableRequestLogging: true, requestIdLogLabel: 'requestId' }),
    requestIdHeader,
    genReqId: () => randomUUID(),
    bodyLimit: MOST_BODY_BYTES,
    routerOptions: { maxParamLength: LONGEST_PATH_PART },
    frameworkErrors: (error: unknown, _: FastifyRequest, reply: FastifyReply) => sendProblem(error, reply),
  });
  const fastify = adapter.getInstance();
  fastify.addHook('onRequest', (request, reply, done) => {
    void reply.headers({ [REQUEST_ID]: request.id, 'x-content-type-options': 'nosniff' });
    done();
  });
  refuseEarly(fastify);
  fastify.addHook('onResponse', logAnswer);
  fastify.removeAllContentTypeParsers();
  fastify.addContentTypeParser('application/json', { parseAs: 'buffer' }, (_: FastifyRequest, body: Buffer) =>
    Promise.resolve(body).then(parseJsonBody),
  );
  acceptUploads(fastify);
  return adapter;
}
