import { promisify } from 'node:util';
import { deflate, inflate } from 'node:zlib';

/** The first byte of a packed document. Version 1: zlib-compressed UTF-8 JSON follows. */
const FORMAT = 1;

export function unknownFormat(what: string, format: number): Error {
  return new Error(`${what} is in format ${format}, which this version of Haulplan cannot read. Upgrade it.`);
}

export async function pack(document: object): Promise<Uint8Array<ArrayBuffer>> {
  return Buffer.concat([Buffer.of(FORMAT), await promisify(deflate)(JSON.stringify(document), { level: 3 })]);
}

export async function unpack<T>(bytes: Uint8Array): Promise<T> {
  if (bytes[0] !== FORMAT) throw unknownFormat('A stored document', bytes[0]);
  return JSON.parse((await promisify(inflate)(bytes.subarray(1))).toString()) as T;
}
