import { count, InputError, type SolvedPlan, solvePlan, TooManyOverlaps } from '@haulplan/planning';
import { type PlanReport, type TableFault, withSpot } from '@haulplan/tables';
import { causeOf, readFiles } from './files';
import { readOptionsOf, recipeOf, settingsOf } from './flags';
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

function solve({ input, body, explain }: ReadProblem, progress: Progress): SolvedPlan {
  const { timeLimitSeconds = Infinity } = body;
  const started = performance.now();
  const onProgress = ({ steps }: { steps: number }) => {
    const seconds = (performance.now() - started) / 1000;
    if (seconds > timeLimitSeconds)
      throw new Failure(`Solving took more than its limit of ${timeLimitSeconds} s.`);
    progress.update(`Solving: ${count(steps, 'step')} in ${seconds.toFixed(0)} s`);
  };
  progress.update('Solving');
  try {
    return solvePlan(input, { onProgress, ...(input.problem.method !== 'textbook' && { traceLimit: 0 }) });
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
  const request = { options: readOptionsOf(flags), settings: settingsOf(flags), recipe: recipeOf(flags) };
  const files = await readFiles(paths);
  const write = flags.output === undefined ? undefined : writerTo(flags.output, paths);
  const bytes = files.reduce((sum, { content }) => sum + content.length, 0);
  if (bytes > MANY_BYTES) progress.announce(`Reading ${Math.round(bytes / 2 ** 20)} MiB`);
  const problem = await problemIn({ ...request, files });
  const { reading, body, input } = problem;
  if (flags.dryRun) {
    return {
      text: flags.json ? asJson({ reading, body }) : readableReading(reading, input.problem),
      code: EXIT.planned,
    };
  }

  const plan = solve(problem, progress);
  const report = {
    ...plan,
    kind: input.problem.kind,
    label: body.label,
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
    const isFailure = error instanceof Failure || error instanceof TooManyOverlaps;
    if (!isFailure && !(error instanceof InputError)) throw error;
    console.error(error instanceof InputError ? error.faults.map(faultLine).join('\n') : error.message);
    return isFailure ? EXIT.failed : EXIT.badInput;
  }
}
