import { chooseEngine } from './engines/choose-engine';
import type { Engine } from './engines/engine';
import { StepLog } from './engines/step-log';
import { warmStart } from './engines/warm-start';
import type { ProblemKind } from './input/problem-kind';
import { readOptions } from './input/read-options';
import { readProblem } from './input/read-problem';
import type { Model } from './model/model';
import { canonicalPrices } from './output/canonical-prices';
import { writePlan } from './output/write-plan';
import { writeTrace } from './output/write-trace';
import type { TransportationOptions, TransportationProblem } from './problem';
import { confirm } from './proof/claim';
import { provePlan } from './proof/prove-plan';
import { balance } from './shortage/balance';
import { completeNetwork } from './shortage/complete-network';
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

  const complete = completeNetwork(model);
  const rationing = complete ? inFull(model) : (model.rationing ?? ration(model));
  const network = complete ?? balance(model, rationing);
  const found = engine.solve(
    network,
    log,
    startPrices && warmStart(network, model.grid, startPrices, preferred),
  );
  confirm(found !== undefined, 'it does not meet the demand that can be met');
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
