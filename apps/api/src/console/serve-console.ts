import { join } from 'node:path';
import fastifyStatic from '@fastify/static';
import { type Config, PACKAGE_ROOT } from '@haulplan/config';
import type { FastifyInstance } from 'fastify';

const BUILT = join(PACKAGE_ROOT, 'dist', 'apps', 'console');

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  // No string can become markup, even through a fault of ours.
  "require-trusted-types-for 'script'",
  "trusted-types 'none'",
].join('; ');

/** The assets' names change with their content, so a browser asks again only for the page. */
export async function serveConsole(
  fastify: FastifyInstance,
  { tileUrl }: Pick<Config, 'tileUrl'>,
): Promise<void> {
  const policy = `${POLICY}; img-src 'self'${tileUrl ? ` ${new URL(tileUrl).origin}` : ''}`;
  await fastify.register(fastifyStatic, {
    root: join(BUILT, 'assets'),
    prefix: '/console/',
    preCompressed: true,
    immutable: true,
    maxAge: '1y',
  });
  fastify.get('/', (_, reply) =>
    reply
      .headers({ 'content-security-policy': policy, 'cache-control': 'no-cache' })
      .sendFile('index.html', BUILT, { cacheControl: false, etag: false, lastModified: false }),
  );
}
