import type { SpawnOptions } from 'node:child_process';
import { chownSync, closeSync, openSync } from 'node:fs';
import { sep } from 'node:path';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`, which needs no account to be made. */
export const NOBODY = 65_534;

export const isRoot = process.getuid?.() === 0;

export function handOverToPostgres(path: string): void {
  if (isRoot) chownSync(path, NOBODY, NOBODY);
}

/** The user's PG* variables and locale are meant for their own servers. */
export const AS_POSTGRES: SpawnOptions = {
  cwd: sep,
  env: { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' },
  windowsHide: true,
  ...(isRoot && { uid: NOBODY, gid: NOBODY }),
};

/**
 * Gives `start` the path by which a PostgreSQL program knows the folder, and the options to run it with.
 * `nobody` cannot pass through root's private folders, but can use one that it is handed open. A working
 * directory would not do: before version 16, the programs leave it, and cannot come back.
 */
export function runOn<Result>(
  folder: string,
  output: 'pipe' | number,
  start: (path: string, options: SpawnOptions) => Result,
): Result {
  if (!isRoot || process.platform !== 'linux')
    return start(folder, { ...AS_POSTGRES, stdio: ['ignore', output, output] });
  const opened = openSync(folder, 'r');
  try {
    return start('/proc/self/fd/3', { ...AS_POSTGRES, stdio: ['ignore', output, output, opened] });
  } finally {
    closeSync(opened);
  }
}
