import { execFileSync } from 'node:child_process';
import { solveTransportation } from '@haulplan/solver';
import { distances, generate } from './problems';
import { milliseconds, type Row, type Section } from './section';

/** Peak memory and a cold compiler both need a new process, so each row runs this file as a program. */
export const firstCall: Section = {
  title: 'First call in a new process',
  columns: ['time', 'input', 'more memory'],
  rows: [row(100, 20_000), row(200, 50_000)],
};

function row(depots: number, customers: number): Row {
  const args = [__filename, String(depots), String(customers)];
  return {
    name: `distances ${depots} x ${customers}`,
    measure: () => execFileSync(process.execPath, args, { encoding: 'utf8' }).split('\t'),
  };
}

function megabytes(bytes: number): string {
  return `${Math.round(bytes / 1e6)} MB`;
}

if (require.main === module) {
  const problem = generate(distances, Number(process.argv[2]), Number(process.argv[3]));
  const before = process.memoryUsage.rss();
  const start = performance.now();
  solveTransportation(problem);
  const taken = performance.now() - start;
  const gained = 1024 * process.resourceUsage().maxRSS - before;
  process.stdout.write(
    [milliseconds(taken), megabytes(problem.costs.byteLength), megabytes(gained)].join('\t'),
  );
}
