#!/usr/bin/env node
import { VERSION } from '@haulplan/config';
import { Command } from 'commander';
import { fail } from './fail';
import { registerAdmin } from './register-admin';
import { registerSolve } from './solve/register';

// Each command loads its own code when it runs, so that `--help` does not wait for Nest and Prisma.
const server = () => import('./server-commands.js');

const program = new Command('haulplan')
  .description('Plans fleet dispatch and crew allocation exactly, and keeps every plan.')
  .version(VERSION)
  .showHelpAfterError()
  .addHelpText(
    'after',
    `
Variables:
  HOST, PORT          Where the API listens (127.0.0.1, 3000)
  DATABASE_URL        A PostgreSQL server (unset: an embedded one)
  REDIS_URL           A Redis server for the queue (unset: the queue runs on PostgreSQL)
  HAULPLAN_DATA_DIR   Where the embedded PostgreSQL keeps its data
  HAULPLAN_API_KEY    An admin key (unset: one is generated and shown at first start)`,
  );

program
  .command('serve')
  .description('run the migrations, the API and a worker together')
  .action(async () => (await server()).runUntilStopped({ api: true, worker: true }));

program
  .command('api')
  .description('run the API alone')
  .action(async () => (await server()).runUntilStopped({ api: true, worker: false }));

program
  .command('worker')
  .description('run a worker alone; start as many as you like')
  .action(async () => (await server()).runUntilStopped({ api: false, worker: true }));

registerSolve(program);
registerAdmin(program);

program.parseAsync().catch(fail);
