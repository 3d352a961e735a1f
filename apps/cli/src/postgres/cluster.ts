import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, SetupError } from '@haulplan/config';
import { handOverToPostgres, runOn } from './account';

const USER = 'haulplan';

/** The files of the embedded database, inside the data folder. */
export class Cluster {
  readonly folder: string;
  readonly logFile: string;
  readonly pidFile: string;
  private readonly passwordFile: string;

  constructor(dataDir: string) {
    this.folder = join(dataDir, 'postgres');
    this.logFile = join(dataDir, 'postgres.log');
    this.pidFile = join(this.folder, 'postmaster.pid');
    this.passwordFile = join(dataDir, 'postgres.password');
  }

  url(port: number): string {
    return `postgresql://${USER}:${readFileSync(this.passwordFile, 'utf8').trim()}@127.0.0.1:${port}/postgres`;
  }

  /** The major version of PostgreSQL that made it, and that alone can open it. Undefined if it is not made yet. */
  major(): number | undefined {
    if (!existsSync(this.folder)) return undefined;
    try {
      const major = parseInt(readFileSync(join(this.folder, 'PG_VERSION'), 'utf8'));
      if (Number.isNaN(major)) throw new Error('its PG_VERSION holds no version');
      return major;
    } catch (error) {
      throw new SetupError(
        `The database in ${this.folder} cannot be read (${messageOf(error)}). Start Haulplan as the folder's owner, or set HAULPLAN_DATA_DIR to another folder.`,
      );
    }
  }

  /** What the last server to start wrote of itself; null if it stopped cleanly. */
  lastServer(): { pid: number; port: number } | null {
    if (!existsSync(this.pidFile)) return null;
    const [pid, , , port] = readFileSync(this.pidFile, 'utf8').split('\n').map(Number);
    return { pid, port };
  }

  /** Works in a draft folder, so that an interrupted first start leaves nothing half made. */
  createIfMissing(binaries: string): void {
    if (existsSync(this.folder)) return;
    const draft = `${this.folder}.draft`;
    rmSync(draft, { recursive: true, force: true });
    const data = join(draft, 'data');
    mkdirSync(data, { recursive: true, mode: 0o700 });
    const password = randomBytes(24).toString('hex');
    for (const file of [this.passwordFile, join(draft, 'password')]) {
      writeFileSync(file, password, { mode: 0o600, flush: true });
    }
    [draft, data, join(draft, 'password')].forEach(handOverToPostgres);

    const settings = ['--auth=scram-sha-256', '--encoding=UTF8', '--locale=C', `--username=${USER}`];
    const initdb = runOn(draft, 'pipe', (path, options) =>
      spawnSync(
        join(binaries, 'initdb'),
        [...settings, `--pwfile=${join(path, 'password')}`, `--pgdata=${join(path, 'data')}`],
        { ...options, encoding: 'utf8' },
      ),
    );
    if (initdb.status !== 0) {
      const cause = initdb.error ? messageOf(initdb.error) : initdb.stderr.trim();
      throw new SetupError(
        `The PostgreSQL in ${binaries} could not create a database in ${this.folder}. HAULPLAN_POSTGRES_BIN can name another build. The cause: ${cause}`,
      );
    }
    renameSync(data, this.folder);
    rmSync(draft, { recursive: true });
  }
}
