// Installs and builds whatever is missing or stale. It runs on a fresh clone, so it imports only Node.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));

const BUILD_STAMP = 'dist/.sources';
const GENERATED = ['store', 'routing', 'solver'].map((lib) => join('libs', lib, 'src', 'generated'));

function run(command, args, options = {}) {
  // Progress goes to standard error, so that the output of the command being set up stays clean.
  const { status } = spawnSync(command, args, { stdio: ['ignore', 2, 2], ...options });
  if (status !== 0) process.exit(status ?? 1);
}

function isInstalled() {
  const packagesOf = (lock) => JSON.parse(readFileSync(lock, 'utf8')).packages;
  if (!existsSync('node_modules/.package-lock.json')) return false;
  const installed = packagesOf('node_modules/.package-lock.json');
  return Object.entries(packagesOf('package-lock.json')).every(
    ([path, { version, optional }]) => path === '' || optional || installed[path]?.version === version,
  );
}

function install() {
  console.error('Installing packages...');
  // Nothing we use needs an install script, and some of them download binaries or report home.
  const flags = ['--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  // `npm pack --dry-run` hands its flag down.
  run('npm', ['ci', ...flags, '--no-dry-run'], { shell: process.platform === 'win32' });
}

function digestOfSources() {
  const sources = ['apps', 'libs', 'bench', 'scripts']
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter(
      (file) =>
        !GENERATED.some((folder) => file.startsWith(folder)) &&
        !file.endsWith('.spec.ts') &&
        statSync(file).isFile(),
    );
  const digest = createHash('sha256');
  for (const file of [...sources.sort(), 'prisma/schema.prisma', 'tsconfig.json', 'package.json']) {
    digest.update(file).update(readFileSync(file));
  }
  return digest.digest('hex');
}

function buildEngines() {
  for (const lib of ['routing', 'solver']) run(process.execPath, [`libs/${lib}/build.mjs`]);
}

function generate() {
  // Generating never runs the schema engine, but Prisma downloads one unless it is given a path.
  const env = { ...process.env, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath, CHECKPOINT_DISABLE: '1' };
  run(process.execPath, ['node_modules/prisma/build/index.js', 'generate', '--no-hints'], {
    env,
    stdio: ['ignore', 'ignore', 2],
  });
  buildEngines();
}

function build() {
  console.error('Building...');
  generate();
  run(process.execPath, ['node_modules/@nestjs/cli/bin/nest.js', 'build']);
  run(process.execPath, ['apps/console/build.mjs']);
  run(process.execPath, ['scripts/build-client.mjs']);
}

// npm runs `prepare` in the middle of its own install. `npm pack` installs nothing, so `prepack` comes here first.
if (process.env.npm_lifecycle_event !== 'prepare' && !isInstalled()) install();

const sources = digestOfSources();
const isGenerated = GENERATED.every((folder) => existsSync(folder));
if (process.argv.includes('--no-build')) {
  if (isGenerated) buildEngines();
  else generate();
} else if (!isGenerated || !existsSync(BUILD_STAMP) || readFileSync(BUILD_STAMP, 'utf8') !== sources) {
  build();
  writeFileSync(BUILD_STAMP, sources);
}
