import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { parseArgs } from 'node:util';
import { groupBy } from '@haulplan/planning';
import { readVrplib, solveRouting } from '@haulplan/routing';
import { formatLine } from '../solver/section';
import { PEERS } from './peers';

const USAGE = 'npm run bench -- routing FOLDER [--seconds 10] [--threads 1] [--seeds 1] [--only TEXT]';
const OPTIONS = {
  seconds: { type: 'string', default: '10' },
  threads: { type: 'string', default: '1' },
  seeds: { type: 'string', default: '1' },
  only: { type: 'string', default: '' },
} as const;

type Gap = number | undefined;

const solutionOf = (file: string) => file.replace(/\.vrp$/, '.sol');

/** In percent. Solutions and peers count costs in various powers of ten. */
function gapOf(cost: number | undefined, file: string): Gap {
  const ratio =
    Number(cost) / Number(/^Cost:?\s*([\d.]+)/m.exec(readFileSync(solutionOf(file), 'utf8'))?.[1]);
  return cost === undefined ? undefined : 100 * (ratio / 10 ** Math.round(Math.log10(ratio)) - 1);
}

/** There is none if any run has none. */
const meanOf = (gaps: Gap[]): Gap =>
  gaps.every((gap) => gap !== undefined) ? gaps.reduce((a, b) => a + b) / gaps.length : undefined;

const percent = (gap: Gap) => (gap === undefined ? '-' : `${gap.toFixed(2)}%`);

function ownCost(
  instance: ReturnType<typeof readVrplib>,
  searchSeconds: number,
  seed: number,
  threads: number,
): number | undefined {
  const { result, trips } = solveRouting({ ...instance.problem, searchSeconds, seed }, { threads });
  if (result.outcome === 'short') return undefined;
  if (instance.problem.travel?.metres) return Number(result.totalCost);
  // An instance that is too large for a table was searched without its rounding.
  return trips
    .flatMap(({ depot, stops }) =>
      [...stops.map(({ customer }) => customer), depot].map((to, at) =>
        instance.distance(stops[at - 1]?.customer ?? depot, to),
      ),
    )
    .reduce((a, b) => a + b);
}

/** Prints how far each plan is above the best known, for every VRPLIB instance that has a solution beside it. */
export function benchRouting(args: string[]): void {
  const { values, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (positionals.length === 0) {
    console.log(`Name a folder of VRPLIB instances: ${USAGE}`);
    return;
  }
  const seconds = Number(values.seconds);
  const peers = PEERS.flatMap((peer) =>
    process.env[peer.variable] ? [{ ...peer, program: process.env[peer.variable] ?? '' }] : [],
  );
  const files = readdirSync(positionals[0], { recursive: true, encoding: 'utf8' })
    .map((name) => join(positionals[0], name))
    .filter((file) => file.endsWith('.vrp') && file.includes(values.only) && existsSync(solutionOf(file)))
    .sort();
  for (const [folder, family] of groupBy(files, dirname)) {
    console.log(`\n${formatLine(basename(folder), ['Haulplan', ...peers.map(({ name }) => name)])}`);
    const rows = family.map((file) => {
      const instance = readVrplib(readFileSync(file, 'utf8'));
      const own = Array.from({ length: Number(values.seeds) }, (_, at) =>
        ownCost(instance, seconds, at + 1, Number(values.threads)),
      );
      const gaps = [
        meanOf(own.map((cost) => gapOf(cost, file))),
        ...peers.map((peer) => gapOf(peer.solve(peer.program, file, instance.problem, seconds), file)),
      ];
      console.log(formatLine(basename(file, '.vrp'), gaps.map(percent)));
      return gaps;
    });
    console.log(
      formatLine(
        'Mean',
        rows[0].map((_, at) => percent(meanOf(rows.map((row) => row[at])))),
      ),
    );
  }
  console.log(
    `\nA dash is a plan that left an order out, or no plan. Peak memory: ${process.resourceUsage().maxRSS >> 10} MB.`,
  );
}
