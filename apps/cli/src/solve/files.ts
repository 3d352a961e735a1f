import { readFileSync, statSync } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { type InputFile, LIMITS, TableError, tooLarge } from '@haulplan/tables';

const CAUSES: Partial<Record<string, string>> = {
  ENOENT: 'There is no such file or folder.',
  EISDIR: 'This is a folder. Name the files in it.',
  EACCES: 'You lack the permission.',
  EBUSY: 'Another program has it open. Close it there first.',
};

export function causeOf(error: unknown): string {
  const { code = '', message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

export function contentOf(path: string): Buffer {
  try {
    if (statSync(path).size <= LIMITS.bytes) return readFileSync(path);
  } catch (error) {
    throw TableError.of({ file: path }, causeOf(error));
  }
  throw tooLarge('bytes');
}

export function readFiles(paths: string[]): Promise<InputFile[]> {
  return Promise.all(
    paths.map(async (path) =>
      path === '-' ? { content: await buffer(process.stdin) } : { name: path, content: contentOf(path) },
    ),
  );
}

/** PowerShell writes UTF-16. */
const decoded = (content: Buffer) =>
  new TextDecoder(content[0] === 0xff ? 'utf-16le' : 'utf-8', { fatal: true }).decode(content);

export function isJson({ name = '', content }: InputFile): boolean {
  return (
    /\.json$/i.test(name) || /^[\s\0\xef\xbb\xbf\xff\xfe]*\{[\s\0]*"/.test(content.toString('latin1', 0, 200))
  );
}

export function parseJson({ name, content }: InputFile): unknown {
  try {
    return JSON.parse(decoded(content));
  } catch (error) {
    throw TableError.of({ file: name }, `This is not valid JSON in UTF-8: ${(error as Error).message}.`);
  }
}
