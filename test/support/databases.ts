import { spawn } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { freePort } from './servers';
import { eventually } from './wait';

const NOBODY = process.getuid?.() === 0 ? { uid: 65_534, gid: 65_534 } : {};

export const changed = (url, parts) => Object.assign(new URL(url), parts).href;

/** A role with no rights but those that `sql` gives it, where :role and :database stand for the names. */
export async function addRole(site, sql = '') {
  const username = `role_${randomBytes(6).toString('hex')}`;
  const database = new URL(site.databaseUrl).pathname.slice(1);
  await site.sql(`CREATE ROLE ${username} LOGIN PASSWORD 'secret-word'`);
  const run = (text) => site.sql(text.replaceAll(':role', username).replaceAll(':database', database));
  await run(sql);
  return { name: username, run, url: changed(site.databaseUrl, { username, password: 'secret-word' }) };
}

/** Gives tests PgBouncers of their own, each stopped when its test ends. Returns the URL through it. */
export function usePoolers() {
  const stops = [];
  afterEach(() => Promise.all(stops.splice(0).map((stop) => stop())));
  return async (url, ...settings) => {
    const { hostname, port, username, password, pathname } = new URL(url);
    const folder = mkdtempSync(join(tmpdir(), 'haulplan-pooler-'));
    chmodSync(folder, 0o755);
    const listening = await freePort();
    const lines = [
      '[databases]',
      `${pathname.slice(1)} = host=${hostname} port=${port} user=${username} password=${password}`,
      '[pgbouncer]',
      'listen_addr = 127.0.0.1',
      `listen_port = ${listening}`,
      'unix_socket_dir =',
      'auth_type = any',
      ...settings,
    ];
    writeFileSync(join(folder, 'pgbouncer.ini'), lines.join('\n'), { mode: 0o644 });
    const child = spawn(process.env.HAULPLAN_TEST_PGBOUNCER, [join(folder, 'pgbouncer.ini')], NOBODY);
    stops.push(async () => {
      if (child.kill('SIGKILL')) await once(child, 'exit');
      rmSync(folder, { recursive: true });
    });
    let output = '';
    child.stderr.on('data', (chunk) => (output += chunk));
    await eventually(() => output.includes('process up'));
    return changed(url, { port: listening });
  };
}

/** The command ended by itself, with one line and no password. */
export function expectRefusal({ code, stderr }, ...parts) {
  expect({ code, lines: stderr.trimEnd().split('\n') }).toEqual({ code: 1, lines: [expect.any(String)] });
  expect(stderr).not.toContain('secret-word');
  for (const part of parts) expect(stderr).toContain(part);
}
