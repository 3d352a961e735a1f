import { chooseEngine } from './engines/choose-engine';
import type { Engine } from './engines/engine';
import { StepLog } from './engines/step-log';
import { warmStart } from './engines/warm-start';
import type { ProblemKind } from './input/problem-kind';
import { readOptions } from './input/read-options';
import { readProblem } from './input/read-problem';
import type { Model, Rationing } from './model/model';
import { canonicalPrices } from './output/canonical-prices';
import { writePlan } from './output/write-plan';
import { writeTrace } from './output/write-trace';
import type { TransportationOptions, TransportationProblem } from './problem';
import { confirm } from './proof/claim';
import { provePlan } from './proof/prove-plan';
import { balance } from './shortage/balance';
import { isLikelyComplete } from './shortage/likely-complete';
import { inFull, ration } from './shortage/ration';
import type { TransportationSolution } from './solution';
import { keepPreferred, TIES_NOTE } from './ties/keep-preferred';

/** Everything that can refuse a problem. What passes here, solves. */
export function prepare(problem: TransportationProblem, kind: ProblemKind): { model: Model; engine: Engine } {
  const model = readProblem(problem, kind);
  return { model, engine: chooseEngine(problem.method ?? 'auto', model) };
}

export function solve(
  problem: TransportationProblem,
  kind: ProblemKind,
  options: TransportationOptions,
): TransportationSolution {
  const { model, engine } = prepare(problem, kind);
  const { startPrices, preferred, traceLimit } = readOptions(options, model, kind);
  const log = new StepLog(traceLimit, options.onProgress);

  const attempt = (rationing: Rationing) => {
    const network = balance(model, rationing);
    const start = startPrices && warmStart(network, model.grid, startPrices, preferred);
    const found = engine.solve(network, log, start);
    if (!found) log.startOver('some demand could not be met');
    return found && { rationing, network, found };
  };
  const hoped = engine.name !== 'textbook' && isLikelyComplete(model) ? attempt(inFull(model)) : undefined;
  const solved = hoped ?? attempt(model.rationing ?? ration(model));
  confirm(solved !== undefined, 'it does not meet the demand that can be met');
  const { rationing, network, found } = solved;
  log.finish();
  const optimum = preferred ? keepPreferred(network, found, preferred, log.progressOnly()) : found;
  if (optimum !== found) log.notes.push(TIES_NOTE);

  const plan = writePlan(model, network, optimum.flows, canonicalPrices(model, network, optimum));
  provePlan(problem, kind.laneMax, plan, { ...model.units, exhaustedAt: rationing.exhaustedAt });
  return {
    ...plan,
    method: engine.name,
    steps: log.steps,
    warnings: model.warnings,
    trace: writeTrace(model, network, engine, log, optimum.tables),
  };
}
