import type { IncomingMessage } from 'node:http';
import multipart from '@fastify/multipart';
import { InputError } from '@haulplan/planning';
import { type InputFile, LIMITS, tooLarge } from '@haulplan/tables';
import { BadRequestException, PayloadTooLargeException, UnsupportedMediaTypeException } from '@nestjs/common';
import type { FastifyInstance, FastifyRequest } from 'fastify';

const MOST_PARTS = 20;

/** The body of a request that came with files, until they have been read. */
export class Upload {
  constructor(readonly files: InputFile[]) {}
}

const sendJson = () =>
  new UnsupportedMediaTypeException('Send JSON, with the header "Content-Type: application/json".');
const tooManyBytes = () => new PayloadTooLargeException(tooLarge('bytes').message);

function admit({ routeOptions, headers }: FastifyRequest): void {
  if (!routeOptions.config.takesFiles) throw sendJson();
  if (Number(headers['content-length']) > LIMITS.bytes) throw tooManyBytes();
}

async function contentOf(chunks: AsyncIterable<Buffer>, mostBytes: number): Promise<Buffer> {
  const all: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    if (bytes > mostBytes) throw tooManyBytes();
    all.push(chunk);
  }
  return Buffer.concat(all);
}

/** The type is not trusted: Windows calls a CSV file a workbook, and curl calls it a form. */
async function rawUpload(request: FastifyRequest, payload: IncomingMessage): Promise<Upload> {
  admit(request);
  // Leaving the loop must not close the socket, on which the refusal has yet to go out.
  const content = await contentOf(payload.iterator({ destroyOnReturn: false }), LIMITS.bytes).catch(
    asBadRequest,
  );
  if (/^\s*\{\s*["}]/.test(content.toString('utf8', 0, 200))) throw sendJson();
  return new Upload([{ content }]);
}

function asBadRequest(error: unknown): never {
  if (error instanceof InputError || error instanceof PayloadTooLargeException) throw error;
  if ((error as { statusCode?: number }).statusCode === 413)
    throw new PayloadTooLargeException(`A form may have at most ${MOST_PARTS} files.`);
  throw new BadRequestException(`The upload is broken or was cut short: ${(error as Error).message}.`);
}

async function formUpload(request: FastifyRequest): Promise<Upload> {
  const files: InputFile[] = [];
  let left = LIMITS.bytes;
  for await (const part of request.parts()) {
    if (part.type === 'field') {
      throw InputError.at(
        [],
        `The form field "${part.fieldname}" is not a file. Give settings as query parameters.`,
      );
    }
    const content = await contentOf(part.file, left);
    left -= content.length;
    // A browser sends a file input that was left empty as a part with no name.
    if (part.filename || content.length > 0)
      files.push({ content, field: part.fieldname, name: part.filename || undefined });
  }
  if (files.length === 0) throw InputError.at([], 'The form has no file in it.');
  return new Upload(files);
}

/** Any body that is not JSON is a file on the routes that take files, and is refused unread on the others. */
export function acceptUploads(fastify: FastifyInstance): void {
  fastify.addContentTypeParser('*', rawUpload);
  void fastify.register(multipart, { limits: { parts: MOST_PARTS, fileSize: Infinity } });
  fastify.addHook('preValidation', async (request) => {
    if (!request.isMultipart()) return;
    admit(request);
    request.body = await formUpload(request).catch(asBadRequest);
  });
}
