import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, isAbsolute, join } from 'node:path';

const HOMEBREW = ['/opt/homebrew', '/usr/local', '/home/linuxbrew/.linuxbrew'];
const CONDA_IN_HOME = ['.conda', 'miniforge3', 'miniconda3', 'anaconda3', 'micromamba', '.local/share/mamba'];

const absolute = (paths: (string | undefined)[]) =>
  paths.filter((path): path is string => path !== undefined && isAbsolute(path));

/** A place that is missing or closed to us has nothing to offer. */
function orNone(read: () => string[]): string[] {
  try {
    return read();
  } catch {
    return [];
  }
}

const foldersIn = (parent: string, start = '') =>
  orNone(() => readdirSync(parent))
    .filter((name) => name.startsWith(start))
    .map((name) => join(parent, name));

function condaEnvironments({ CONDA_PREFIX, MAMBA_ROOT_PREFIX, HOME, USERPROFILE }: NodeJS.ProcessEnv) {
  const homes = absolute([HOME, USERPROFILE]);
  const roots = absolute([
    MAMBA_ROOT_PREFIX,
    ...homes.flatMap((home) => CONDA_IN_HOME.map((name) => join(home, name))),
    '/opt/conda',
  ]);
  const registered = homes.flatMap((home) =>
    orNone(() => readFileSync(join(home, '.conda', 'environments.txt'), 'utf8').split(/\r?\n/)),
  );
  return absolute([
    CONDA_PREFIX,
    ...roots.flatMap((root) => [root, ...foldersIn(join(root, 'envs'))]),
    ...registered,
  ]).map((prefix) => (process.platform === 'win32' ? join(prefix, 'Library') : prefix));
}

export const programIn = (folder: string, name: string): string =>
  join(folder, process.platform === 'win32' ? `${name}.exe` : name);

const hasServer = (folder: string) => existsSync(programIn(folder, 'postgres'));

export const foldersOnPath = ({ PATH = '' }: NodeJS.ProcessEnv): string[] =>
  absolute(PATH.split(delimiter)).filter(hasServer);

/** Installers keep the server's programs off the PATH, so that several versions can stand side by side. */
export function usualFolders(env: NodeJS.ProcessEnv): string[] {
  return [
    ...foldersIn('/usr/lib/postgresql'),
    ...foldersIn('/usr', 'pgsql-'),
    ...absolute([env.HOMEBREW_PREFIX, ...HOMEBREW]).flatMap((prefix) =>
      foldersIn(join(prefix, 'opt'), 'postgresql'),
    ),
    ...condaEnvironments(env),
  ]
    .map((prefix) => join(prefix, 'bin'))
    .filter(hasServer);
}
