import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, realpathSync, rmSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { codeOf } from '@haulplan/config';

const LONGEST_SOCKET_PATH = 100;

function socketPathOf(folder: string): string {
  const inside = join(realpathSync(folder), 'owner.sock');
  const name = `haulplan-${createHash('sha256').update(inside).digest('hex').slice(0, 24)}`;
  if (process.platform === 'win32') return `\\\\.\\pipe\\${name}`;
  return Buffer.byteLength(inside) <= LONGEST_SOCKET_PATH ? inside : join(tmpdir(), `${name}.sock`);
}

async function isAnswered(path: string): Promise<boolean> {
  const socket = connect(path);
  try {
    await once(socket, 'connect');
    return true;
  } catch {
    return false;
  } finally {
    socket.destroy();
  }
}

export async function isLocked(folder: string): Promise<boolean> {
  return existsSync(folder) && (await isAnswered(socketPathOf(folder)));
}

/**
 * Takes the folder for this process and returns how to release it, or null if another process has it.
 * The lock is a listening socket: unlike a file with a process id, it cannot outlive its owner.
 */
export async function lockFolder(folder: string): Promise<(() => void) | null> {
  const path = socketPathOf(folder);
  for (;;) {
    const server = createServer((socket) => socket.destroy()).unref();
    try {
      await once(server.listen(path), 'listening');
      return () => server.close();
    } catch (error) {
      if (codeOf(error) !== 'EADDRINUSE') throw error;
    }
    if (await isAnswered(path)) return null;
    rmSync(path, { force: true });
  }
}
