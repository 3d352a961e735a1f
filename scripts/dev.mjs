// Serves, and after each change to the sources builds and serves again. A failed build waits for the next change.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { watch } from 'node:fs';

/** An editor's save is several events. */
const QUIET_MS = 200;

let server;
let restarts = Promise.resolve();
let timer;

async function stop() {
  if (server?.kill()) await once(server, 'exit');
}

async function restart() {
  await stop();
  if (spawnSync(process.execPath, ['scripts/setup.mjs'], { stdio: 'inherit' }).status !== 0) return;
  server = spawn(process.execPath, ['--enable-source-maps', 'dist/apps/cli/src/main.js', 'serve'], {
    stdio: 'inherit',
  });
}

function restartSoon() {
  clearTimeout(timer);
  timer = setTimeout(() => (restarts = restarts.then(restart)), QUIET_MS);
}

for (const folder of ['apps', 'libs', 'prisma']) {
  watch(folder, { recursive: true }, (_, file) => /generated|\.spec\.ts$/.test(file) || restartSoon());
}
for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop().then(() => process.exit()));
restartSoon();
