// `npm run bench -- PART` runs one part, or the solver's problems whose names contain PART.
import { cpus } from 'node:os';
import { benchRoads } from './roads';
import { benchRosters } from './rosters';
import { benchRouting } from './routing';
import { benchFiles } from './service/files';
import { benchHistory } from './service/history';
import { benchLargeRuns } from './service/large-runs';
import { benchLatency } from './service/latency';
import { benchRecovery } from './service/recovery';
import { benchRoutedDays } from './service/routed-days';
import { benchThroughput } from './service/throughput';
import { benchSolver } from './solver';

const PARTS = new Map<string, () => Promise<void> | void>([
  ['solver', () => benchSolver()],
  ['routing', () => benchRouting(process.argv.slice(3))],
  ['routed-days', benchRoutedDays],
  ['rosters', benchRosters],
  ['roads', benchRoads],
  ['latency', benchLatency],
  ['large-runs', benchLargeRuns],
  ['files', benchFiles],
  ['throughput', benchThroughput],
  ['recovery', benchRecovery],
  ['history', benchHistory],
]);

async function main(only: string | undefined): Promise<void> {
  console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}`);
  if (only !== undefined && !PARTS.has(only)) return benchSolver(only);
  for (const [name, run] of PARTS) {
    if (only !== undefined && only !== name) continue;
    console.log(`\n# ${name}\n`);
    await run();
  }
}

main(process.argv.at(2)).catch((error: unknown) => {
  console.error(error);
  process.exitCode = 1;
});
