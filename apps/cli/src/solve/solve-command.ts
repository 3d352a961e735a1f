import type { Progress as ProgressView } from '@haulplan/contracts';
import {
  count,
  InputError,
  isRouting,
  rosterWithin,
  planOrders,
  type SolvedPlan,
  solvePlan,
} from '@haulplan/planning';
import { type PlanReport, type TableFault, withSpot } from '@haulplan/tables';
import { causeOf, readFiles } from './files';
import { threadsOf } from './flags';
import { saveMapping } from './mapping-file';
import { EXIT, type SolveFlags } from './options';
import { asJson, planDocument, writerTo } from './output';
import { problemIn, type ReadProblem } from './problem';
import { Progress } from './progress';
import { planSummary, readablePlan } from './readable-plan';
import { closedLanesNote, readableReading } from './readable-reading';
import { readableSteps } from './readable-steps';

/** Reading this much takes about a second. */
const MANY_BYTES = 5 * 2 ** 20;

/** The input was right, and yet there is no plan. */
class Failure extends Error {}

function progressLine({ steps, cost, unmet }: ProgressView, seconds: number): string {
  if (cost === undefined) return `Solving: ${count(steps, 'step')} in ${seconds.toFixed(0)} s`;
  return `Searching for ${seconds.toFixed(0)} s: the best plan costs ${cost.toFixed(2)}${unmet ? `, and leaves ${unmet} unmet` : ''}`;
}

function solve(
  { input, body, explain }: ReadProblem,
  threads: number | undefined,
  progress: Progress,
): SolvedPlan {
  const { timeLimitSeconds = Infinity } = body;
  const started = performance.now();
  const onProgress = (reached: ProgressView) => {
    const seconds = (performance.now() - started) / 1000;
    // A route search keeps to the limit by itself, and has a plan when it ends.
    if (seconds > timeLimitSeconds && !isRouting(input))
      throw new Failure(`Solving took more than its limit of ${timeLimitSeconds} s.`);
    progress.update(progressLine(reached, seconds));
  };
  progress.update('Solving');
  try {
    const showsSteps = !isRouting(input) && input.problem.method === 'textbook';
    const timed =
      !isRouting(input) && input.problem.kind === 'assignment'
        ? { ...input, problem: rosterWithin(input.problem, timeLimitSeconds) }
        : input;
    return solvePlan(timed, { onProgress, threads, traceLimit: showsSteps ? undefined : 0 });
  } catch (error) {
    throw explain(error);
  }
}

function textOf(
  plan: SolvedPlan,
  report: PlanReport,
  { reading }: ReadProblem,
  { json, steps, output }: SolveFlags,
): string {
  if (json) return asJson({ ...planDocument(report), reading, trace: steps && plan.trace });
  const notes = [...closedLanesNote(reading, report.kind), ...(output ? [`Wrote ${output}.`] : [])];
  return [
    steps && readableSteps(plan),
    output ? planSummary(report) : readablePlan(report),
    notes.map((note) => `${note}\n`).join(''),
  ]
    .filter(Boolean)
    .join('\n');
}

async function run(
  paths: string[],
  flags: SolveFlags,
  progress: Progress,
): Promise<{ text: string; code: number }> {
  const threads = threadsOf(flags);
  const files = await readFiles(paths);
  const write = flags.output === undefined ? undefined : writerTo(flags.output, paths);
  const bytes = files.reduce((sum, { content }) => sum + content.length, 0);
  if (bytes > MANY_BYTES) progress.announce(`Reading ${Math.round(bytes / 2 ** 20)} MiB`);
  const problem = await problemIn(files, flags);
  const { reading, body, input } = problem;
  if (flags.saveMapping !== undefined) saveMapping(flags.saveMapping, problem.mapping);
  if (flags.dryRun) {
    return {
      text: flags.json ? asJson({ reading, body }) : readableReading(reading, input.problem),
      code: EXIT.planned,
    };
  }

  const plan = solve(problem, threads, progress);
  const report = {
    ...plan,
    kind: input.problem.kind,
    label: body.label,
    orders: isRouting(input) ? planOrders(input.problem, plan.trips) : undefined,
    warnings: [...reading.warnings, ...plan.warnings],
  };
  if (write) progress.update('Writing');
  await write?.(report).catch((error: unknown) => {
    throw new Failure(`${flags.output ?? ''} cannot be written. ${causeOf(error)}`);
  });
  const code = flags.failIfShort && plan.result.outcome === 'short' ? EXIT.short : EXIT.planned;
  return { text: textOf(plan, report, problem, flags), code };
}

/** A fault in JSON has no cell, so its pointer says where it is. */
function faultLine({ pointer, detail, ...spot }: TableFault): string {
  return withSpot(spot, pointer && spot.sheet === undefined && !spot.row ? `${pointer}: ${detail}` : detail);
}

/** Returns the exit code. */
export async function runSolve(paths: string[], flags: SolveFlags): Promise<number> {
  const progress = new Progress(process.stderr);
  // A reader such as `head` may stop listening, which is no fault.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
  try {
    const { text, code } = await run(paths, flags, progress).finally(() => progress.clear());
    process.stdout.write(text);
    return code;
  } catch (error) {
    const isFailure = error instanceof Failure;
    if (!isFailure && !(error instanceof InputError)) throw error;
    console.error(error instanceof InputError ? error.faults.map(faultLine).join('\n') : error.message);
    return isFailure ? EXIT.failed : EXIT.badInput;
  }
}
