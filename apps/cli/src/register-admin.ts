import type { Command } from 'commander';

const database = () => import('./database-commands.js');

export function registerAdmin(program: Command): void {
  program
    .command('migrate')
    .description("bring the database's schema up to date")
    .action(async () => (await database()).runMigrations());

  program
    .command('doctor')
    .description('check the settings, the database, the queue and OSRM, and say how to mend each')
    .action(async () => (await import('./doctor/doctor.js')).runDoctor());

  const keys = program.command('keys').description('create, list and revoke API keys');
  keys
    .command('create <name>')
    .description('create a key, and print it this once')
    .requiredOption('--role <role>', 'read, write or admin')
    .action(async (name: string, { role }: { role: string }) => (await database()).createKey({ name, role }));
  keys
    .command('list')
    .description('list the keys, revoked ones too')
    .action(async () => (await database()).listKeys());
  keys
    .command('revoke <name>')
    .description('revoke a key, at once and for good')
    .action(async (name: string) => (await database()).revokeKey(name));

  program
    .command('backup <file>')
    .description('write the whole database to a file, also while it is in use')
    .action(async (file: string) => (await database()).runBackup(file));

  program
    .command('restore <file>')
    .description('load a backup into an empty database')
    .action(async (file: string) => (await database()).runRestore(file));
}
