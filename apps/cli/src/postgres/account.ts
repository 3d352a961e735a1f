import type { SpawnOptions } from 'node:child_process';
import { chownSync } from 'node:fs';

/** PostgreSQL refuses to run as root, so root runs it as `nobody`, which needs no account to be made. */
const NOBODY = 65_534;

export const isRoot = process.getuid?.() === 0;

export function handOverToPostgres(path: string): void {
  if (isRoot) chownSync(path, NOBODY, NOBODY);
}

/** How to run a PostgreSQL program in `folder`, and the path by which that program knows the folder. */
export function runningIn(folder: string): { path: string; options: SpawnOptions } {
  // The user's PG* variables and locale are meant for their own servers.
  const env = { PATH: process.env.PATH, SystemRoot: process.env.SystemRoot, LC_ALL: 'C' };
  if (!isRoot) return { path: folder, options: { cwd: folder, env } };
  // `nobody` cannot pass through root's private folders, but keeps the working directory it is given.
  const path = process.platform === 'linux' ? '/proc/self/cwd' : folder;
  return { path, options: { cwd: folder, env, uid: NOBODY, gid: NOBODY } };
}
