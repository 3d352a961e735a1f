import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, type Logger, SetupError } from '@haulplan/config';
import { Client } from 'pg';
import { AS_POSTGRES, runOn } from './account';
import type { Cluster } from './cluster';

const POLL_MS = 25;
const RESTART_PAUSE_MS = 1000;
const STARTING_OR_STOPPING = '57P03';

const SETTINGS = [
  'listen_addresses=127.0.0.1',
  'unix_socket_directories=',
  'max_connections=300',
  'shared_buffers=256MB',
  'work_mem=16MB',
  'max_wal_size=2GB',
  'random_page_cost=1.1',
  'log_checkpoints=off',
];

async function probe(url: string): Promise<'ready' | 'busy' | 'absent'> {
  const client = new Client({ connectionString: url, connectionTimeoutMillis: 5000, ssl: false });
  client.on('error', () => undefined);
  try {
    await client.connect();
    await client.end();
    return 'ready';
  } catch (error) {
    return codeOf(error) === STARTING_OR_STOPPING ? 'busy' : 'absent';
  }
}

function exists(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}

/** The embedded server's process, started again whenever it dies. The caller holds the folder's lock. */
export class PostgresServer {
  private child: ChildProcess | undefined;
  private exited: Promise<void> = Promise.resolve();
  private stopping = false;

  constructor(
    private readonly cluster: Cluster,
    private readonly binaries: string,
    private readonly port: number,
    private readonly log: Logger,
  ) {}

  async start(): Promise<void> {
    await this.clearLeftovers();
    this.launch();
    while ((await probe(this.cluster.url(this.port))) !== 'ready') {
      if (!this.child) throw new SetupError(`The embedded database did not start:\n${this.lastLogLines()}`);
      await sleep(POLL_MS);
    }
    void this.keepRunning();
  }

  async stop(): Promise<void> {
    this.stopping = true;
    if (this.child?.pid !== undefined) this.requestShutdown(this.serverPid() ?? this.child.pid);
    await this.exited;
  }

  /** Behind a wrapper, the server is not our own child. */
  private serverPid(): number | undefined {
    const last = this.cluster.lastServer();
    return last?.port === this.port && exists(last.pid) ? last.pid : undefined;
  }

  /** A killed Haulplan leaves its server running, and a killed server leaves its lock file. */
  private async clearLeftovers(): Promise<void> {
    const last = this.cluster.lastServer();
    if (!last) return;
    if (last.port > 0 && (await probe(this.cluster.url(last.port))) !== 'absent') {
      this.requestShutdown(last.pid);
      while (existsSync(this.cluster.pidFile) && exists(last.pid)) await sleep(POLL_MS);
    } else if (!(last.pid > 0) || exists(last.pid)) {
      // PostgreSQL clears a dead server's file itself, but not an empty one, or one whose id is in use again.
      rmSync(this.cluster.pidFile, { force: true });
    }
  }

  private launch(): void {
    const output = openSync(this.cluster.logFile, 'a', 0o600);
    const args = ['-p', String(this.port), ...SETTINGS.flatMap((setting) => ['-c', setting])];
    // Detached, so that Ctrl-C reaches Haulplan alone and the database is the last to stop.
    const child = runOn(this.cluster.folder, output, (path, options) =>
      spawn(join(this.binaries, 'postgres'), ['-D', path, ...args], { ...options, detached: true }),
    );
    closeSync(output);
    this.child = child;
    child.on('error', (error) => this.log.error({ err: error }, 'the embedded database could not be run'));
    this.exited = new Promise((resolve) =>
      child.once('close', () => {
        this.child = undefined;
        resolve();
      }),
    );
  }

  private async keepRunning(): Promise<void> {
    for (;;) {
      await this.exited;
      await sleep(RESTART_PAUSE_MS, undefined, { ref: false });
      if (this.stopping) return;
      this.log.error({ log: this.lastLogLines() }, 'the embedded database stopped; starting it again');
      this.launch();
    }
  }

  /** Through pg_ctl, because Windows has no signals. INT is PostgreSQL's fast, clean shutdown. */
  private requestShutdown(pid: number): void {
    spawnSync(join(this.binaries, 'pg_ctl'), ['kill', 'INT', String(pid)], AS_POSTGRES);
  }

  private lastLogLines(): string {
    return readFileSync(this.cluster.logFile, 'utf8').trim().split('\n').slice(-5).join('\n');
  }
}
