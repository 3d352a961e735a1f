import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

const CHUNK_LENGTH = 2 ** 16;

const isList = (value: unknown): value is Iterable<unknown> =>
  value instanceof Object && Symbol.iterator in value;

function* chunksOf(document: object): Generator<string> {
  let chunk = '{';
  for (const [at, [name, value]] of Object.entries(document)
    .filter(([, value]) => value !== undefined)
    .entries()) {
    chunk += `${at > 0 ? ',' : ''}${JSON.stringify(name)}:${isList(value) ? '[' : JSON.stringify(value)}`;
    if (!isList(value)) continue;
    let separator = '';
    for (const item of value) {
      chunk += separator + JSON.stringify(item);
      separator = ',';
      if (chunk.length < CHUNK_LENGTH) continue;
      yield chunk;
      chunk = '';
    }
    chunk += ']';
  }
  yield `${chunk}}`;
}

/** Sends an object whose lists are too long to hold as one string. They may be generators. */
export function streamJson(document: object): StreamableFile {
  return new StreamableFile(Readable.from(chunksOf(document), { objectMode: false }), {
    type: 'application/json; charset=utf-8',
  });
}
