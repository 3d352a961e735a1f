import { Readable } from 'node:stream';
import { StreamableFile } from '@nestjs/common';

const CHUNK_LENGTH = 2 ** 16;

const isList = (value: unknown): value is Iterable<unknown> =>
  value instanceof Object && Symbol.iterator in value;

/** A list is written an item at a time, and so is an object that has one among its fields. */
function* piecesOf(value: unknown): Generator<string> {
  let separator = '';
  if (isList(value)) {
    yield '[';
    for (const item of value) {
      yield separator + JSON.stringify(item);
      separator = ',';
    }
    yield ']';
  } else if (value instanceof Object && Object.values(value).some(isList)) {
    yield '{';
    for (const [name, field] of Object.entries(value)) {
      if (field === undefined) continue;
      yield `${separator}${JSON.stringify(name)}:`;
      yield* piecesOf(field);
      separator = ',';
    }
    yield '}';
  } else yield JSON.stringify(value);
}

function* chunksOf(document: object): Generator<string> {
  let chunk = '';
  for (const piece of piecesOf(document)) {
    if ((chunk += piece).length < CHUNK_LENGTH) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}

/** Sends an object whose lists are too long to hold as one string. They may be generators. */
export function streamJson(document: object): StreamableFile {
  return new StreamableFile(Readable.from(chunksOf(document), { objectMode: false }), {
    type: 'application/json; charset=utf-8',
  });
}
