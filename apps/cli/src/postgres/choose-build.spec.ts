// Scripts stand for the versions and the broken installations that no machine has all of.
// Their majors are in the nineties, so that no real build comes between.
import { chmodSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { isRoot } from './account';
import { chooseBuild } from './choose-build';

let root;
beforeEach(() => {
  root = realpathSync(mkdtempSync(join(tmpdir(), 'haulplan-test-')));
  chmodSync(root, 0o755);
});
afterEach(() => rmSync(root, { recursive: true }));

function write(path, text) {
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), text, { mode: 0o755 });
}

/** `scripts` replaces some of the programs, or leaves them out with null. */
function install(prefix, version, scripts = {}) {
  const sound = `echo "program (PostgreSQL) ${version} (Debian 1.2-3)"`;
  for (const [name, script] of Object.entries({ postgres: sound, initdb: sound, pg_ctl: sound, ...scripts }))
    if (script !== null) write(`${prefix}/bin/${name}`, `#!/bin/sh\n${script}\n`);
  return join(root, prefix, 'bin');
}

const madeBy = (major) => write('data/postgres/PG_VERSION', `${major}\n`);
const choose = (env, postgresBin?) => chooseBuild({ dataDir: join(root, 'data'), postgresBin }, env);
const pathOf = (...folders) => ({ PATH: folders.join(delimiter) });

test('a new folder gets the named build, or else the first on the PATH, or else the newest that is installed', () => {
  const installed = { HOMEBREW_PREFIX: join(root, 'brew') };
  install('brew/opt/postgresql@93', '93.9');
  const newest = install('brew/opt/postgresql', '93.10');
  const env = { ...installed, ...pathOf(install('old', '13.9'), install('a', '91.1'), install('b', '92.1')) };
  expect(choose(env, install('named', '14.0')).version).toBe('14.0');
  expect(choose(env, 'npm').isNpmCopy).toBe(true);
  expect(choose(env).version).toBe('91.1');
  expect(choose(installed)).toEqual({ folder: newest, version: '93.10', isNpmCopy: false });
});

test.each([
  ['active', () => ({ CONDA_PREFIX: join(root, 'active') })],
  ['miniforge3/envs/db', () => ({ HOME: root })],
  ['mamba/envs/db', () => ({ MAMBA_ROOT_PREFIX: join(root, 'mamba') })],
  ['registered', () => ({ HOME: root })],
])("conda's environment %s is found for the folder that needs it", (prefix, env) => {
  madeBy(91);
  write('.conda/environments.txt', `/gone\n${join(root, 'registered')}\n`);
  const folder = install(prefix, '91.4');
  expect(choose({ ...env(), ...pathOf(install('newer', '92.1')) }).folder).toBe(folder);
});

test('links and wrappers on the PATH lead to the programs behind them', () => {
  const real = install('real', '91.1');
  mkdirSync(join(root, 'links'));
  symlinkSync(join(real, 'postgres'), join(root, 'links', 'postgres'));
  expect(choose(pathOf(join(root, 'links'))).folder).toBe(real);
  const shims = install('shims', '', { postgres: 'exit 1', pg_config: 'echo "$CHOSEN"' });
  expect(choose({ ...pathOf(shims), CHOSEN: real }).folder).toBe(real);
});

const FLAWS = [
  ['lacks initdb', '91.1', { initdb: null }],
  ['is PostgreSQL 92.1', '92.1', {}],
  ['is 91beta2, which is not a release', '91beta2', {}],
  ['mixes the programs of PostgreSQL 91.1 and 90.1', '91.1', { pg_ctl: 'echo "pg_ctl (PostgreSQL) 90.1"' }],
  ["has a program postgres that is not PostgreSQL's", '91.1', { postgres: 'echo hello' }],
  ['fails to run `initdb --version` (no libicu)', '91.1', { initdb: 'echo no libicu >&2; exit 127' }],
  [
    '(bad time zone)',
    '91.1',
    { postgres: '[ $1 = -C ] && echo bad time zone >&2 && exit 1; echo "(PostgreSQL) 91.1"' },
  ],
];

test.each(FLAWS)(
  'a build is passed over, and refused if it is named, when it %s',
  (reason, version, scripts) => {
    madeBy(91);
    const flawed = install('flawed', version, scripts);
    const env = pathOf(flawed, install('sound', '91.2'));
    expect(choose(env).version).toBe('91.2');
    expect(() => choose(env, flawed)).toThrow(reason);
    expect(() => choose(pathOf(flawed))).toThrow(reason);
  },
);

test('a build in a private folder is out of reach only for root, who runs it as another user', () => {
  const closed = install('private', '91.1');
  chmodSync(dirname(closed), 0o700);
  expect(choose(pathOf(closed, install('open', '91.2'))).version).toBe(isRoot ? '91.2' : '91.1');
});

test('a refusal says what to install or to mend', () => {
  expect(() => choose({}, install('old', '13.9'))).toThrow(
    /needs PostgreSQL 14 or later, .* is PostgreSQL 13.9/,
  );
  expect(() => choose({}, join(root, 'nowhere'))).toThrow('nowhere does not exist');
  madeBy(91);
  expect(() => choose({})).toThrow(/the npm copy is PostgreSQL 18.*apt install postgresql-91/);
  expect(() => choose({}, 'npm')).toThrow('HAULPLAN_POSTGRES_BIN names no such build');
  madeBy('');
  expect(() => choose({})).toThrow('its PG_VERSION holds no version');
});
