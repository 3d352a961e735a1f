import { resolve } from 'node:path';
import { type Config, SetupError } from '@haulplan/config';
import {
  behindLinks,
  behindWrappers,
  type Build,
  buildIn,
  majorOf,
  requireToReadSettings,
  Unsuitable,
} from './build';
import { Cluster } from './cluster';
import { NPM_MAJOR, npmCopy } from './npm-copy';
import { foldersOnPath, usualFolders } from './usual-places';

export { type Build, describeBuild } from './build';

export type LocalSettings = Pick<Config, 'dataDir' | 'postgresBin'>;

/** BullMQ warns about anything older. */
const OLDEST_MAJOR = 14;
/** Stands for the npm copy, where a folder would be named. */
const NPM = 'npm';

/** Tries builds for one data folder, and remembers why it passed each one over. */
class Search {
  readonly passedOver = new Map<string, string>();
  /** Undefined while there is no database yet. */
  readonly major: number | undefined;

  constructor(private readonly cluster: Cluster) {
    this.major = cluster.major();
  }

  suitable(place: string): Build | undefined {
    if (this.passedOver.has(place)) return undefined;
    try {
      const build = place === NPM ? npmCopy() : buildIn(place);
      const fits = this.major === undefined ? majorOf(build) >= OLDEST_MAJOR : majorOf(build) === this.major;
      if (!fits) throw new Unsuitable(`is PostgreSQL ${build.version}`);
      if (this.major !== undefined && !build.isNpmCopy) requireToReadSettings(build, this.cluster.folder);
      return build;
    } catch (error) {
      if (!(error instanceof Unsuitable)) throw error;
      this.passedOver.set(place, error.message);
      return undefined;
    }
  }

  first(folders: string[]): Build | undefined {
    for (const folder of folders) {
      const build = this.suitable(folder);
      if (build) return build;
    }
    return undefined;
  }

  newest(folders: string[]): Build | undefined {
    return [...new Set(folders)]
      .flatMap((folder) => this.suitable(folder) ?? [])
      .sort((a, b) => b.version.localeCompare(a.version, 'en', { numeric: true }))
      .at(0);
  }

  get findings(): string {
    return [...this.passedOver]
      .map(([place, reason]) => `${place === NPM ? 'the npm copy' : place} ${reason}`)
      .join('; ');
  }
}

function whatToInstall(major: number | undefined): string {
  const [debian, others] = major === undefined ? ['', NPM_MAJOR] : [`-${major}`, major];
  const commands = `apt install postgresql${debian}, brew install postgresql@${others}, or conda install -c conda-forge postgresql=${others}`;
  const orNpm = others === NPM_MAJOR ? ' Or install Haulplan with its optional dependencies.' : '';
  return `Install it (${commands}), or name the folder of its programs in HAULPLAN_POSTGRES_BIN.${orNpm}`;
}

/**
 * The build that would run on the data folder. If none suits, it throws a SetupError that says why, and what to
 * install. It starts no server and writes nothing.
 */
export function chooseBuild({ dataDir, postgresBin }: LocalSettings, env = process.env): Build {
  const search = new Search(new Cluster(dataDir));
  const need = `The data folder ${dataDir} needs PostgreSQL ${search.major ?? `${OLDEST_MAJOR} or later`}`;
  if (postgresBin !== undefined) {
    const named = search.suitable(postgresBin === NPM ? NPM : behindLinks(resolve(postgresBin)));
    if (named) return named;
    throw new SetupError(
      `${need}, and HAULPLAN_POSTGRES_BIN names no such build: ${search.findings}. Set it to the folder that holds postgres, initdb and pg_ctl, or unset it.`,
    );
  }
  const found =
    search.first(foldersOnPath(env).map((folder) => behindLinks(behindWrappers(folder, env)))) ??
    search.newest(usualFolders(env).map(behindLinks)) ??
    search.suitable(NPM);
  if (found) return found;
  throw new SetupError(
    `${need}, and no such build was found: ${search.findings}. ${whatToInstall(search.major)}`,
  );
}
